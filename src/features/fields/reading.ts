// How a linked input's text and its slider's value are turned into each other.
import type { Slider } from '../../core/feature.js';
import { clamp } from '../../math/numbers.js';
import type { Link } from './link.js';
import { endsOf } from './text.js';

/** Why a text is not taken. `min` and `max` name the bound that it is beyond. */
export type Fault = 'unreadable' | 'min' | 'max';

/** The value is NaN for a text with a fault, and for an empty one. */
interface Reading {
  value: number;
  fault?: Fault;
}

/** A number or a text input, as against a date or a time, which is typed in parts. */
export const holdsNumber = ({ field, text }: Link) => Boolean(text) || field.type === 'number';

export const answerOf = ({ blank, value }: Slider) => (blank ? NaN : value);

/** The text for a value: by default the slider's own. NaN is no answer. */
export function textFor({ slider, field, text }: Link, value = answerOf(slider)): string {
  if (isNaN(value)) return '';
  const plain = value === slider.value ? slider.input.value : String(value);
  return text?.write(value) ?? slider.model.spelling?.write(value, field.type) ?? plain;
}

/** The number in a text, in bounds or not, or NaN. */
export function parse(link: Link, text: string, grouping?: Link['grouping']): number {
  const { input, model } = link.slider;
  if (link.text) return link.text.read(text, grouping);
  return model.spelling?.read?.(text, link.field.type, Number(input.value)) ?? model.parse(text);
}

/** A framework writes a prop that is `false` as that word. */
function isStrict({ type, dataset: { rangeStrict } }: HTMLInputElement): boolean {
  return (
    type !== 'hidden' && rangeStrict !== undefined && !/^\s*(false|off)\s*$/i.test(rangeStrict)
  );
}

/** The one judge of what the input holds now, so that its value and its validity cannot disagree. */
export function read(link: Link): Reading {
  const { slider, field } = link;
  const value = parse(link, field.value, link.grouping);
  if (isNaN(value)) {
    const isUnreadable = link.text ? field.value.trim() : field.validity.badInput;
    return isUnreadable ? { value, fault: 'unreadable' } : { value };
  }
  if (!isStrict(field)) return { value };
  const nearest = clamp(value, ...endsOf(slider));
  // A date input may hold the first day of a track that starts at noon.
  if (nearest === value || textFor(link, nearest) === field.value) return { value };
  return { value: NaN, fault: value < nearest ? 'min' : 'max' };
}
