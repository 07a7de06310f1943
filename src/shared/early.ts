// What became of an input before its first refresh, while the script was still on its way.
import { type Draft, parseNumber, type Slider, type State } from '../core/feature.js';
import { linear } from '../math/linear.js';
import { defaultValueOf } from './track.js';

/** Tells whether the browser holds another value than the markup alone would give it. */
export function hasLeftMarkup(input: HTMLInputElement): boolean {
  const copy = input.cloneNode() as HTMLInputElement;
  // This moves only an input that nobody has set, such as one whose bounds came after its type.
  copy.defaultValue = input.defaultValue;
  const { value } = copy;
  copy.value = input.defaultValue;
  return copy.value !== value;
}

/** Notes where a person has left the thumb. The first call must come before the bounds are rewritten. */
export function noteEarlyMove(draft: Draft, { input, isNew }: State) {
  if (!isNew || draft.earlyMove !== undefined) return;
  // Chromium has no `:user-valid` for a slider, so there only the one that was moved last is found.
  const isMoved = input.matches(':is(:focus,:user-valid)') && hasLeftMarkup(input);
  const max = parseNumber(input.max);
  const track = linear(parseNumber(input.min) || 0, isNaN(max) ? 100 : max);
  draft.earlyMove = isMoved ? track.toPosition(input.valueAsNumber) : null;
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
