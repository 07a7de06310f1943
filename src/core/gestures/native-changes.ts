// Changes that reach the input without us: the browser's own drag and keys, and assistive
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

/** The value that a person meant by the browser's move. */
function wantedAfter(slider: Slider, { type, isTrusted }: Event): number {
  const { input, value, model, track } = slider;
  const found = Number(input.value);
  const heading = Math.sign(found - value);
  // Firefox reports the last place of a drag after the release.
  const isDragged = slider.drag !== undefined || hasPendingChange(slider);
  if (!isManaged(slider)) return isDragged && model.round ? model.round(found) : found;
  if (type !== 'input') return afterStep(slider);
  const kind = stepKind(model.bounds, value, found);
  if (kind === 'arrow') return nextValue(slider, heading);
  if (!kind || !isTrusted) return afterStep(slider);
  // A phone's twentieth is taken along the track as it is drawn.
  const wanted = model.stops
    ? value
    : valueNear(track, track.curve.toPosition(value) + heading / 20, 0.001);
  return roundToward(slider, wanted, heading);
}

/** Takes the browser's move as a person's, made legal. Tells whether any of it is left. */
function accept(slider: Slider, event: Event): boolean {
  const { input } = slider;
  const found = Number(input.value);
  const hasMoved = found !== slider.value;
  const wanted = hasMoved ? wantedAfter(slider, event) : found;
  const hasChanged = move(slider, constrain(slider, wanted), { native: true });
  if (slider.drag && !isManaged(slider)) reportDrag(slider);
  if (event.isTrusted && event.type === 'input' && !slider.drag) {
    // A browser may send no `change` for a value that we or the page corrected, or that was its own.
    afterPage(event, () => {
      if (slider.value !== found || !hasMoved) commitIfPending(slider);
    });
  }
  return hasChanged;
}

/** Undoes or accepts the move that an event tells of. Tells whether the page is to hear the event. */
function judge(slider: Slider, event: Event): boolean {
  const { input, model, value, phase } = slider;
  if (model.settings.readonly || (event.isTrusted && isGuarded(slider))) {
    writeNatively(input, value);
    return false;
  }
  if (Number(input.value) !== value) return accept(slider, event);
  if (phase === 'refused') return false;
  // A person has chosen the very value at which the hidden thumb waits.
  return slider.blank && event.isTrusted ? accept(slider, event) : true;
}

/** Our own events, and those that a script sends after setting the value, tell us nothing new. */
const isRedundant = (slider: Slider, { isTrusted }: Event) =>
  !isTrusted &&
  Number(slider.input.value) === slider.value &&
  !hasPendingChange(slider) &&
  slider.phase !== 'refused';

/** Hears `input` and `change` before the page does, so that the page sees only legal values. */
export function onNativeChange(slider: Slider, event: Event) {
  if (isRedundant(slider, event)) return;
  const stands = judge(slider, event);
  if (!stands) event.stopImmediatePropagation();
  if (event.type === 'input') {
    if (!stands) advance(slider, 'refuse');
    return;
  }
  if (stands) advance(slider, 'finish');
  // The thumbs that it pushed have no `change` of the browser's, and nor has it if we stopped this one.
  if (!isGuarded(slider)) commit(slider.track);
}
