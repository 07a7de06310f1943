// The one path: whatever wants a value ends here, made legal, written once and painted once.
import { clamp, roundestBetween } from '../../math/numbers.js';
import { reportingErrors } from '../dom/frame.js';
import { advance, hasPendingChange } from './gesture.js';
import { startGlide, stopGlide } from './glide.js';
import { isManaged } from './managed.js';
import { paint } from './paint.js';
import { isLive } from './registry.js';
import type { Slider, Track } from './types.js';

export function isFixed({ input, model }: Slider): boolean {
  return model.settings.readonly === true || input.matches(':disabled');
}

export function emit({ input }: { input: Element }, type: string, detail?: object) {
  const init = { bubbles: true, composed: type !== 'change', detail };
  input.dispatchEvent(detail ? new CustomEvent(type, init) : new Event(type, init));
}

/** Goes round any `value` property on the element itself, or React would not see the change. */
export function writeNatively(input: HTMLInputElement, value: number | string) {
  if (Number(input.value) === value) return;
  Reflect.set(HTMLInputElement.prototype, 'value', String(value), input);
}

/** The roundest value within `tolerance` of a position, both in track lengths. */
export function valueNear({ curve, min, max }: Track, position: number, tolerance: number) {
  if (position <= 0 || position >= 1) return position > 0 ? max : min;
  const valueAt = (offset: number) => curve.toValue(clamp(position + offset, 0, 1));
  return roundestBetween(valueAt(-tolerance), valueAt(tolerance));
}

/** The legal value nearest to `wanted`, but at least the next one along `heading`. */
export function stepToward({ model, track, value }: Slider, wanted: number, heading: number) {
  const { grid, bounds } = model;
  const nearest = grid(wanted);
  if ((nearest - value) * heading > 0) return nearest;
  return grid(value + heading * (bounds.step / 2 || (track.max - track.min) / 1e9), heading);
}

/** The same for a person's key, which may go by round values alone. */
export const roundToward = (slider: Slider, wanted: number, heading: number) =>
  stepToward(slider, slider.model.round?.(wanted, heading) ?? wanted, heading);

/** Where an arrow key goes, or with `isBig` a Page key. */
export const nextValue = (slider: Slider, heading: number, isBig = false) =>
  roundToward(slider, slider.model.stride(slider, heading, isBig), heading);

/** After the browser has stepped the input. A step that would round back goes on to the next legal value. */
export function afterStep(slider: Slider): number {
  const { value, model, track } = slider;
  const wanted = Number(slider.input.value);
  const distance = wanted - value;
  const largestStep = Math.max(model.bounds.step, (track.max - track.min) / 10);
  const isStep = distance !== 0 && Math.abs(distance) <= largestStep * 1.01;
  return isStep && isManaged(slider) ? stepToward(slider, wanted, Math.sign(distance)) : wanted;
}

/** The values of all thumbs on the track, when a person wants this one at `wanted`. */
export const constrain = (slider: Slider, wanted: number) =>
  slider.track.constrain([[slider, wanted]]);

/** The writes under way are our own. */
export let isSyncing = false;

/** Goes through the element's own property, so that React's note of the value stays true. */
function writeOpenly(input: HTMLInputElement, value: number) {
  isSyncing = true;
  // A setter of the page's may throw.
  reportingErrors(() => (input.value = String(value)));
  isSyncing = false;
}

/** Follows a change that no person made: with no event. */
export function sync(track: Track) {
  const values = track.reconcile();
  track.thumbs.forEach((thumb, index) => {
    const value = values[index]!;
    if (Number(thumb.input.value) !== value) writeOpenly(thumb.input, value);
    if (thumb.value === value) return;
    stopGlide(thumb);
    thumb.held = undefined;
    thumb.value = value;
  });
  paint(track);
}

interface MoveOptions {
  glide?: boolean;
  /** The browser moved this slider, and its own `input` event is on the way. */
  native?: boolean;
}

/** A person's change: `values` has one for each thumb. Tells whether this slider changed. */
export function move(
  slider: Slider,
  values: number[],
  { glide, native }: MoveOptions = {},
): boolean {
  // The page hears of an action before we act, and may have let the slider go.
  if (!isLive(slider)) return false;
  const moved = new Map<Slider, number>();
  for (const [index, thumb] of slider.track.thumbs.entries()) {
    const value = values[index]!;
    writeNatively(thumb.input, value);
    thumb.asked = undefined;
    if (value === thumb.value && !(thumb.blank && thumb === slider)) continue;
    moved.set(thumb, thumb.value);
    const glides = glide && !thumb.blank;
    advance(thumb, 'move');
    thumb.value = value;
    if (glides) startGlide(thumb);
    else stopGlide(thumb);
  }
  paint(slider.track);
  for (const [thumb, from] of moved) {
    if (!native || thumb !== slider) emit(thumb, 'input');
    for (const report of thumb.model.onMove) report(from);
  }
  return moved.has(slider);
}

/** The person has finished. */
export function commit({ thumbs }: Track) {
  for (const thumb of thumbs) {
    const hasMoved = hasPendingChange(thumb);
    advance(thumb, 'finish');
    if (!hasMoved) continue;
    if (thumb.blank || thumb.startValue === thumb.value) thumb.onUndone?.();
    else emit(thumb, 'change');
  }
}

let movedByBrowser: Slider | undefined;

function finishBrowserMove() {
  const slider = movedByBrowser;
  movedByBrowser = undefined;
  if (slider && !slider.drag) commit(slider.track);
}

/** Finishes the browser's own move, if the browser has not done so by the end of this task. */
export function commitIfPending(slider: Slider) {
  if (movedByBrowser !== slider) finishBrowserMove();
  movedByBrowser = slider;
  setTimeout(finishBrowserMove);
}

let finishLastAction: (() => void) | undefined;

/**
 * Call this when a person starts something new. It finishes what they had left open, such as typed
 * text, which could otherwise undo the new action later. An action that stays open gives its `finish`.
 */
export function beginAction(finish?: () => void) {
  finishBrowserMove();
  const finishLast = finishLastAction;
  finishLastAction = finish;
  if (finishLast !== finish) finishLast?.();
}

/** A whole change at once: a key or a click on a label. */
export function jump(slider: Slider, wanted: number, glide?: boolean) {
  beginAction();
  move(slider, constrain(slider, wanted), { glide });
  commit(slider.track);
}
