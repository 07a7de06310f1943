// Finds the slider's value among the page's own words, and puts another in its place.
import { decimalsFor, formatOf, fractionDigits } from '../slider/format.js';
import type { Slider } from '../slider/types.js';

/** Unicode classes take milliseconds to compile, so this is made only for an output with words. */
const numbers = () =>
  new RegExp(
    String.raw`(?:(?<![\p{L}\d])[-+\u2212]?\.?)?\p{Nd}+(?:[.,'\u2019\u066b\u066c\u00a0\u2009\u202f]\p{Nd}+| \d{3}\b)*`,
    'gu',
  );

/** Spells values with the separator and the digits that the page has used for this one, as in `1’500`. */
function copySpelling(number: string, slider: Slider, value: number) {
  const [group] = /[\s.,'’٬]/.exec(number) ?? [];
  const { locale } = slider.model;
  const point = group && (0.5).toLocaleString(locale)[1];
  // In English, `1.500` is not 1500.
  if (group === point) return undefined;
  const zero = /\d/.test(number)
    ? '0'.charCodeAt(0)
    : number.charCodeAt(0) - Number(String(value)[0]);
  const respell = (sign: string) =>
    ({ ',': group, '.': point })[sign] ?? String.fromCharCode(zero + Number(sign));
  const spellerFor = (grouping: string) => (one: number) =>
    one
      .toLocaleString(grouping, fractionDigits(slider, decimalsFor(slider)))
      .replace(/[\d.,]/g, respell);
  // In India 2500000 is 25,00,000, which a number as small as 50,000 does not show.
  const hasLakhs = /^1\D00\D/.test((1e5).toLocaleString(locale, { numberingSystem: 'latn' }));
  return (hasLakhs ? ['en-IN', 'en'] : ['en'])
    .map(spellerFor)
    .find((spell) => number.replace('−', '-').replace('+', '') === spell(value));
}

function spells(number: string, text: string, slider: Slider, value: number) {
  // Zero is the value in any unit, so `0%` and `$0.00` prove nothing.
  const isOtherUnit = text.includes('%')
    ? slider.track.max !== 100
    : /\.0/.test(number) && slider.model.bounds.step >= 1;
  if (!value && isOtherUnit) return false;
  const plain = number.replace('−', '-').replace(/,(?=\d{3})/g, '');
  return (
    Number(plain) === value ||
    number === formatOf(slider).one(value) ||
    copySpelling(number, slider, value)
  );
}

/**
 * Gives a function that words the current values as the page has worded these, with one text for
 * each node. Gives nothing where it is in doubt which numbers are the values.
 */
export function learnWording(nodes: Node[], named: Slider[], values: number[]) {
  const texts = nodes.map((node) => node.nodeValue!);
  const text = texts.join('').trim();
  const found = texts.flatMap((one) => one.match(numbers()) ?? []);
  const isValue = (number: string, index: number) =>
    spells(number, text, named[index]!, values[index]!);
  const places = [...found.keys()].filter((place) =>
    named.some((_, index) => isValue(found[place]!, index)),
  );
  if (text === found[0] && named.length === 1) places[0] = 0;
  else if (places.length !== named.length) return undefined;
  else if (!places.every((place, index) => isValue(found[place]!, index))) return undefined;

  return () => {
    let place = 0;
    return texts.map((one) =>
      one.replace(numbers(), (number) => {
        const index = places.indexOf(place++);
        const slider = named[index];
        if (!slider) return number;
        const { value } = slider;
        const sign = number.startsWith('+') && value > 0 ? '+' : '';
        // A page that writes 1500 wants no separator.
        const spell = /^\D?\d{4}/.test(number)
          ? String
          : (copySpelling(number, slider, values[index]!) ?? formatOf(slider).one);
        return sign + spell(value);
      }),
    );
  };
}
