// An answer that a person gave before the script ran, or before they left the page and came Back.
import { schedule, type Slider, sync, type Work } from '../../core/feature.js';
import { holdsDefault } from '../../shared/early.js';
import type { Arrival } from '../../shared/notes.js';

/** In milliseconds: how long after the load the browser or a lazy script may still be catching up. */
const loadingTime = 1000;

export function keepEarlyAnswer(slider: Slider, { wasSet, wasMoved }: Arrival) {
  const visit = performance.getEntriesByType?.('navigation')[0] as
    PerformanceNavigationTiming | undefined;
  const isLoading =
    visit && (!visit.loadEventEnd || performance.now() < visit.loadEventEnd + loadingTime);
  const isBack = isLoading && visit.type === 'back_forward';
  // A script may have set the value too, so it is an answer only on proof. Asking again is the lesser harm.
  if (wasMoved || (wasSet && isBack && !holdsDefault(slider))) slider.blank = undefined;

  function* keepRestoredAnswer(): Work {
    if (Number(slider.input.value) === slider.value) return;
    yield 'write';
    slider.blank = undefined;
    sync(slider.track);
  }
  // The browser may put the values back only after this event.
  if (isBack && !visit.loadEventEnd)
    addEventListener('pageshow', () => schedule(keepRestoredAnswer), { once: true });
}
