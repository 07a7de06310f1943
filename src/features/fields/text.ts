// Formats and parses the value of a linked text input, using the slider's number format.
import { decimalsFor, plainNumber, type Slider, textOf } from '../../core/feature.js';
import { type Notation, notationOf } from '../../math/notation.js';
import type { Grouping } from '../../math/separators.js';
import { groupingAfter, readTyped } from '../../math/typed.js';

export type TextSpelling = NonNullable<ReturnType<typeof textSpellingOf>>;

/** The lowest and the highest value that can be chosen. */
export const endsOf = ({ model }: Slider) => [model.grid(-Infinity), model.grid(Infinity)] as const;

/** Returns `undefined` for a format that cannot be parsed back, such as a date or a custom one. */
export function textSpellingOf(slider: Slider) {
  const { model, track } = slider;
  const { one, intl, divisor = 1 } = (model.settings.format ?? plainNumber)(slider);
  if (!intl || model.spelling) return undefined;
  // A stop's label cannot be edited as a number, so the input shows the value instead.
  const unnamed = { ...model, stops: undefined };
  const write = (value: number) => textOf({ ...slider, model: unnamed, value, blank: undefined });
  const [low, high] = endsOf(slider);
  const { step } = model.bounds;
  const decimals = step ? decimalsFor(slider) : 9;
  // Sample inner values too: an end may be a label such as "Any", or as short as 5M next to 1.23M.
  const inner = [low + step, high - step, low + (high - low) / 7, high - (high - low) / 7];
  const samples = [low, high, ...inner.map((value) => model.grid(value))].map(write);

  const withBounds = (text = '') =>
    text.replace(/{(min|max)}/g, (_, end: 'min' | 'max') => one(track[end]));
  let learned: Notation | undefined;
  const notation = () =>
    (learned ??= notationOf(intl(), {
      divisor,
      finest: Number((1 / 0.9).toFixed(decimals)),
      min: track.min,
      max: track.max,
      template: withBounds(model.template),
      endTexts: [track.min, track.max].map((end) => withBounds(model.endText?.(end))),
    }));

  return {
    write,
    read(text: string, grouping?: Grouping): number {
      // Match our own texts first, because a format may round and an end may be a label.
      const same = [slider.value, low, high].find((value) => write(value) === text);
      return same ?? readTyped(text, notation(), grouping);
    },
    groupingAfter: (before: Grouping, inserted: string, text: string) =>
      groupingAfter(before, inserted, text, notation()),
    /** Formatted values, among which is the longest. */
    samples,
    attributes: {
      // Numeric keypads on phones have no minus key.
      inputmode: track.min < 0 ? 'text' : decimals ? 'decimal' : 'numeric',
      size: 1 + Math.max(...samples.map(({ length }) => length)),
    },
  };
}
