// Keeps an answer that the user gave before the script ran, or before leaving and pressing Back.
import { schedule, type Slider, sync, type Work } from '../../core/feature.js';
import { holdsDefault } from '../../shared/early.js';
import type { Arrival } from '../../shared/notes.js';

/**
 * In milliseconds: how long after `load` form restoration or a lazy script may still be running.
 */
const loadingTime = 1000;

export function keepEarlyAnswer(slider: Slider, { wasSet, wasMoved }: Arrival) {
  const visit = performance.getEntriesByType?.('navigation')[0] as
    PerformanceNavigationTiming | undefined;
  const isLoading =
    visit && (!visit.loadEventEnd || performance.now() < visit.loadEventEnd + loadingTime);
  const isBack = isLoading && visit.type === 'back_forward';
  // A script may have set the value, so count it only if the user provably did. Asking again is
  // better than submitting an answer that nobody gave.
  if (wasMoved || (wasSet && isBack && !holdsDefault(slider))) slider.blank = undefined;

  function* keepRestoredAnswer(): Work {
    if (Number(slider.input.value) === slider.value) return;
    yield 'write';
    slider.blank = undefined;
    sync(slider.track);
  }
  // The browser may not restore form values until after `pageshow`.
  if (isBack && !visit.loadEventEnd)
    addEventListener('pageshow', () => schedule(keepRestoredAnswer), { once: true });
}
