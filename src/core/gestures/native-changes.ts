// Handles value changes that the browser makes: native dragging, native keys and assistive
// technology.
import { stepKind } from '../../math/assistive.js';
import { afterPage } from '../dom/after-page.js';
import { advance, isGuarded, hasPendingChange } from '../slider/gesture.js';
import { isManaged } from '../slider/managed.js';
import type { Slider } from '../slider/types.js';
import {
  afterStep,
  commit,
  commitIfPending,
  constrain,
  move,
  nextValue,
  roundToward,
  valueNear,
  writeNatively,
} from '../slider/value.js';
import { reportDrag } from './pointer.js';

/** The value that the user intended, given the one that the browser has set. */
function wantedAfter(slider: Slider, { type, isTrusted }: Event): number {
  const { input, value, model, track } = slider;
  const found = Number(input.value);
  const heading = Math.sign(found - value);
  // Firefox reports a drag's last position after the release.
  const isDragged = slider.drag !== undefined || hasPendingChange(slider);
  if (!isManaged(slider)) return isDragged && model.round ? model.round(found) : found;
  if (type !== 'input') return afterStep(slider);
  const kind = stepKind(model.bounds, value, found);
  if (kind === 'arrow') return nextValue(slider, heading);
  if (!kind || !isTrusted) return afterStep(slider);
  // A phone's screen reader steps by 5%. Take 5% of the drawn track, which may be non-linear.
  const wanted = model.stops
    ? value
    : valueNear(track, track.curve.toPosition(value) + heading / 20, 0.001);
  return roundToward(slider, wanted, heading);
}

/**
 * Applies the browser's move, corrected to an allowed value. Returns true if the value still
 * changed.
 */
function accept(slider: Slider, event: Event): boolean {
  const { input } = slider;
  const found = Number(input.value);
  const hasMoved = found !== slider.value;
  const wanted = hasMoved ? wantedAfter(slider, event) : found;
  const hasChanged = move(slider, constrain(slider, wanted), { native: true });
  if (slider.drag && !isManaged(slider)) reportDrag(slider);
  if (event.isTrusted && event.type === 'input' && !slider.drag) {
    // The browser may skip `change` if we or the page corrected the value, or if it did not change.
    afterPage(event, () => {
      if (slider.value !== found || !hasMoved) commitIfPending(slider);
    });
  }
  return hasChanged;
}

/** Undoes or accepts the browser's move. Returns true if the page should get the event. */
function judge(slider: Slider, event: Event): boolean {
  const { input, model, value, phase } = slider;
  if (model.settings.readonly || (event.isTrusted && isGuarded(slider))) {
    writeNatively(input, value);
    return false;
  }
  if (Number(input.value) !== value) return accept(slider, event);
  if (phase === 'refused') return false;
  // On an unanswered slider, choosing the value that the hidden thumb already has is still an
  // answer.
  return slider.blank && event.isTrusted ? accept(slider, event) : true;
}

/** True for our own events, and for those that a script dispatches after setting the value. */
const isRedundant = (slider: Slider, { isTrusted }: Event) =>
  !isTrusted &&
  Number(slider.input.value) === slider.value &&
  !hasPendingChange(slider) &&
  slider.phase !== 'refused';

/** Handles `input` and `change` before the page does, so that the page sees only allowed values. */
export function onNativeChange(slider: Slider, event: Event) {
  if (isRedundant(slider, event)) return;
  const stands = judge(slider, event);
  if (!stands) event.stopImmediatePropagation();
  if (event.type === 'input') {
    if (!stands) advance(slider, 'refuse');
    return;
  }
  if (stands) advance(slider, 'finish');
  // Dispatch `change` for any thumbs that this one pushed, and for this one if we stopped its
  // event.
  if (!isGuarded(slider)) commit(slider.track);
}
