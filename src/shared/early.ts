// What became of an input before its first refresh, while the script was still on its way.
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

/** Tells whether the browser holds another value than the markup alone would give it. */
function hasLeftMarkup(input: HTMLInputElement): boolean {
  const copy = input.cloneNode() as HTMLInputElement;
  // This moves only an input that nobody has set, such as one whose bounds came after its type.
  copy.defaultValue = input.defaultValue;
  return Number(copy.value) !== markupValueOf(input);
}

/** Where the thumb is on the track that the markup gives the browser, from 0 to 1. */
function nativePositionOf({ min, max, valueAsNumber }: HTMLInputElement): number {
  const end = parseNumber(max);
  return linear(parseNumber(min) || 0, isNaN(end) ? 100 : end).toPosition(valueAsNumber);
}

/** Gives nothing after the first refresh. The first call must come before any bounds are rewritten. */
export function arrivalOf(draft: Draft, { input, isNew }: State): Arrival | undefined {
  if (!isNew || draft.arrival) return draft.arrival;
  const wasSet = hasLeftMarkup(input);
  // Chromium has no `:user-valid` for a slider, so there only the one that was moved last is found.
  const wasMoved = wasSet && input.matches(':is(:focus,:user-valid)');
  draft.arrival = { wasSet, wasMoved, place: nativePositionOf(input) };
  return draft.arrival;
}

/** Tells whether the input holds its default, also where stops or a neighbour have corrected that. */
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
