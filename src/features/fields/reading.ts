// Converts between a linked input's text and its slider's value.
import type { Slider } from '../../core/feature.js';
import { clamp } from '../../math/numbers.js';
import type { Link } from './link.js';
import { endsOf } from './text.js';

/** Why text is rejected. `min` and `max` name the bound that it exceeds. */
export type Fault = 'unreadable' | 'min' | 'max';

/** `value` is NaN if the text is rejected or empty. */
interface Reading {
  value: number;
  fault?: Fault;
}

/** True for number and text inputs. False for dates and times, which are typed in segments. */
export const holdsNumber = ({ field, text }: Link) => Boolean(text) || field.type === 'number';

export const answerOf = ({ blank, value }: Slider) => (blank ? NaN : value);

/** Returns the text for a value, by default the slider's. NaN, for unanswered, returns ''. */
export function textFor({ slider, field, text }: Link, value = answerOf(slider)): string {
  if (isNaN(value)) return '';
  const plain = value === slider.value ? slider.input.value : String(value);
  return text?.write(value) ?? slider.model.spelling?.write(value, field.type) ?? plain;
}

/** Parses text without checking the bounds. Returns NaN if it cannot be read. */
export function parse(link: Link, text: string, grouping?: Link['grouping']): number {
  const { input, model } = link.slider;
  if (link.text) return link.text.read(text, grouping);
  return model.spelling?.read?.(text, link.field.type, Number(input.value)) ?? model.parse(text);
}

/** Frameworks render a `false` prop as the string "false". */
function isStrict({ type, dataset: { rangeStrict } }: HTMLInputElement): boolean {
  return (
    type !== 'hidden' && rangeStrict !== undefined && !/^\s*(false|off)\s*$/i.test(rangeStrict)
  );
}

/** Returns the input's value and its error together, so that the two can never disagree. */
export function read(link: Link): Reading {
  const { slider, field } = link;
  const value = parse(link, field.value, link.grouping);
  if (isNaN(value)) {
    const isUnreadable = link.text ? field.value.trim() : field.validity.badInput;
    return isUnreadable ? { value, fault: 'unreadable' } : { value };
  }
  if (!isStrict(field)) return { value };
  const nearest = clamp(value, ...endsOf(slider));
  // Compare texts too: a date input may show the first day of a track that starts at noon.
  if (nearest === value || textFor(link, nearest) === field.value) return { value };
  return { value: NaN, fault: value < nearest ? 'min' : 'max' };
}
