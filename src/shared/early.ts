// Detects changes made to an input before the script loaded.
import { type Draft, parseNumber, type Slider, type State } from '../core/feature.js';
import { linear } from '../math/linear.js';
import type { Arrival } from './notes.js';
import { defaultValueOf } from './track.js';

/** The value that the markup alone gives the input. */
export function markupValueOf(input: HTMLInputElement): number {
  const copy = input.cloneNode() as HTMLInputElement;
  copy.value = input.defaultValue;
  return Number(copy.value);
}

/** Returns true if the input's value differs from the one that its markup alone would give it. */
function hasLeftMarkup(input: HTMLInputElement): boolean {
  const copy = input.cloneNode() as HTMLInputElement;
  // This changes the value only if nobody has set it, as when `min` and `max` were set after
  // `type`.
  copy.defaultValue = input.defaultValue;
  return Number(copy.value) !== markupValueOf(input);
}

/** The thumb's position from 0 to 1, by the `min` and `max` that the browser sees. */
function nativePositionOf({ min, max, valueAsNumber }: HTMLInputElement): number {
  const end = parseNumber(max);
  return linear(parseNumber(min) || 0, isNaN(end) ? 100 : end).toPosition(valueAsNumber);
}

/** Returns `undefined` after the first refresh. Call it before any feature rewrites the bounds. */
export function arrivalOf(draft: Draft, { input, isNew }: State): Arrival | undefined {
  if (!isNew || draft.arrival) return draft.arrival;
  const wasSet = hasLeftMarkup(input);
  // Chromium does not match `:user-valid` on a slider, so there we detect only the focused one.
  const wasMoved = wasSet && input.matches(':is(:focus,:user-valid)');
  draft.arrival = { wasSet, wasMoved, place: nativePositionOf(input) };
  return draft.arrival;
}

/**
 * Returns true if the input has its default value, even if snapping or a neighbouring thumb has
 * adjusted it.
 */
export function holdsDefault(slider: Slider): boolean {
  const defaultOf = ({ model }: Slider) =>
    defaultValueOf(model, model.bounds.min, model.bounds.max);
  const { input, model, track } = slider;
  const corrected = track.constrain(track.thumbs.map((thumb) => [thumb, defaultOf(thumb)]));
  const value = model.grid(Number(input.value));
  return (
    value === model.grid(defaultOf(slider)) || value === corrected[track.thumbs.indexOf(slider)]
  );
}
