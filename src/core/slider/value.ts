// Every value change goes through this file, which corrects it to an allowed value, writes it and
// paints.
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

/**
 * Bypasses any `value` setter on the element. Otherwise React would record the value and skip
 * `onChange`.
 */
export function writeNatively(input: HTMLInputElement, value: number | string) {
  if (Number(input.value) === value) return;
  Reflect.set(HTMLInputElement.prototype, 'value', String(value), input);
}

/**
 * The value with the fewest significant digits within `tolerance` of `position`. Both are fractions
 * of the track.
 */
export function valueNear({ curve, min, max }: Track, position: number, tolerance: number) {
  if (position <= 0 || position >= 1) return position > 0 ? max : min;
  const valueAt = (offset: number) => curve.toValue(clamp(position + offset, 0, 1));
  return roundestBetween(valueAt(-tolerance), valueAt(tolerance));
}

/**
 * The allowed value nearest to `wanted`, but at least one step in the direction `heading` (1 or
 * -1).
 */
export function stepToward({ model, track, value }: Slider, wanted: number, heading: number) {
  const { grid, bounds } = model;
  const nearest = grid(wanted);
  if ((nearest - value) * heading > 0) return nearest;
  return grid(value + heading * (bounds.step / 2 || (track.max - track.min) / 1e9), heading);
}

/** Like `stepToward`, for a key press, which `model.round` may limit to round values. */
export const roundToward = (slider: Slider, wanted: number, heading: number) =>
  stepToward(slider, slider.model.round?.(wanted, heading) ?? wanted, heading);

/** The value after an arrow key or, with `isBig`, a Page key. */
export const nextValue = (slider: Slider, heading: number, isBig = false) =>
  roundToward(slider, slider.model.stride(slider, heading, isBig), heading);

/**
 * The value to use after the browser stepped the input. If the step would snap back to the current
 * value, this returns the next allowed one.
 */
export function afterStep(slider: Slider): number {
  const { value, model, track } = slider;
  const wanted = Number(slider.input.value);
  const distance = wanted - value;
  const largestStep = Math.max(model.bounds.step, (track.max - track.min) / 10);
  const isStep = distance !== 0 && Math.abs(distance) <= largestStep * 1.01;
  return isStep && isManaged(slider) ? stepToward(slider, wanted, Math.sign(distance)) : wanted;
}

/** The values of all thumbs on the track if the user moves this one to `wanted`. */
export const constrain = (slider: Slider, wanted: number) =>
  slider.track.constrain([[slider, wanted]]);

/** True while we are setting `input.value` ourselves. */
export let isSyncing = false;

/** Uses the element's own `value` setter, so that React's record of the value stays correct. */
function writeOpenly(input: HTMLInputElement, value: number) {
  isSyncing = true;
  // The page may have added a setter that throws.
  reportingErrors(() => (input.value = String(value)));
  isSyncing = false;
}

/** Updates the track after a change by a script, the markup or a reset. Dispatches no event. */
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
  /** The browser moved this slider, and dispatches the `input` event itself. */
  native?: boolean;
}

/**
 * Applies a user's change and dispatches `input`. `values` has one value per thumb. Returns true if
 * this slider changed.
 */
export function move(
  slider: Slider,
  values: number[],
  { glide, native }: MoveOptions = {},
): boolean {
  // The page's listeners run before us, and may have destroyed the slider.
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

/** Ends the user's change, and dispatches `change` for each thumb that moved. */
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

/** Dispatches `change` for a native move, unless the browser does so by the end of this task. */
export function commitIfPending(slider: Slider) {
  if (movedByBrowser !== slider) finishBrowserMove();
  movedByBrowser = slider;
  setTimeout(finishBrowserMove);
}

let finishLastAction: (() => void) | undefined;

/**
 * Call this when the user starts a new action. It finishes the previous one, such as typing, which
 * could otherwise undo the new action later. An action that stays open passes its own `finish`.
 */
export function beginAction(finish?: () => void) {
  finishBrowserMove();
  const finishLast = finishLastAction;
  finishLastAction = finish;
  if (finishLast !== finish) finishLast?.();
}

/** Moves and commits in one go, as for a key press or a click on a label. */
export function jump(slider: Slider, wanted: number, glide?: boolean) {
  beginAction();
  move(slider, constrain(slider, wanted), { glide });
  commit(slider.track);
}
