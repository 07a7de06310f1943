// A linked text input: it shows the slider's number format, and reads what people type.
import { decimalsFor, plainNumber, type Slider, textOf } from '../../core/feature.js';
import { notationOf } from '../../math/notation.js';
import { fold, type Notation, readTyped } from '../../math/typed.js';

export type TextSpelling = NonNullable<ReturnType<typeof textSpellingOf>>;

/** The words of the template and of the ends' texts, on either side of the value. */
function phrasesOf({ model, track }: Slider, write: (value: number) => string): string[] {
  const texts = [model.template, model.endText?.(track.min), model.endText?.(track.max)];
  // The words of an end such as "1 km" say nothing of a number that stands beside them.
  const phrases = texts.flatMap((text = '') =>
    text.includes('{value}')
      ? text
          .replace(/{(min|max)}/g, (_, end: 'min' | 'max') => write(track[end]))
          .split(/{value}|{label}/)
      : [''],
  );
  // A dash is a minus, unless the template starts with it.
  return phrases.filter((phrase, index) => !index || fold(phrase) !== '-');
}

/** Gives nothing for a format that we could not read back, such as a date or one of the page's own. */
export function textSpellingOf(slider: Slider) {
  const { model, track } = slider;
  const { one, intl, divisor = 1 } = (model.settings.format ?? plainNumber)(slider);
  if (!intl || model.spelling) return undefined;
  // A stop's name is no text to edit, so the input shows its number.
  const unnamed = { ...model, stops: undefined };
  const write = (value: number) => textOf({ ...slider, model: unnamed, value, blank: undefined });
  const ends = [model.grid(-Infinity), model.grid(Infinity)];
  const { step } = model.bounds;
  const decimals = step ? decimalsFor(slider) : 9;
  let notation: Notation | undefined;

  return {
    write,
    read(text: string, ignoresGroups?: boolean): number {
      // The format may round, and an end may be a word.
      const same = [slider.value, ...ends].find((value) => write(value) === text);
      notation ??= notationOf(intl(), {
        divisor,
        finest: Number((1 / 0.9).toFixed(decimals)),
        reach: Math.max(track.max, -track.min),
        phrases: phrasesOf(slider, one),
      });
      return (
        same ?? readTyped(ignoresGroups ? text.replaceAll(notation.group, '') : text, notation)
      );
    },
    attributes: {
      // A phone's keypads for numbers have no minus.
      inputmode: track.min < 0 ? 'text' : decimals ? 'decimal' : 'numeric',
      size: 1 + Math.max(...[...ends, ends[1]! - step].map((value) => write(value).length)),
    },
  };
}

/** The browser's own words for text that it cannot take, in its own language, and then an example. */
export function unreadableMessage(example: string): string {
  const input = Object.assign(document.createElement('input'), { pattern: '0', value: '1' });
  return `${input.validationMessage} (${example})`;
}
