// Finds the slider's value in an output's text, such as "5 seats", and replaces it with the new
// value.
import { decimalsFor, formatOf, fractionDigits } from '../slider/format.js';
import type { Slider } from '../slider/types.js';

/** Unicode property escapes take milliseconds to compile, so this is built only when needed. */
const numbers = () =>
  new RegExp(
    String.raw`(?:(?<![\p{L}\d])[-+\u2212]?\.?)?\p{Nd}+(?:[.,'\u2019\u066b\u066c\u00a0\u2009\u202f]\p{Nd}+| \d{3}\b)*`,
    'gu',
  );

/**
 * Returns a formatter that copies the separator and digits of the page's `number`, such as `1’500`.
 */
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
  // In India 2500000 is written 25,00,000. A small sample such as 50,000 does not reveal that, so
  // ask the locale.
  const hasLakhs = /^1\D00\D/.test((1e5).toLocaleString(locale, { numberingSystem: 'latn' }));
  return (hasLakhs ? ['en-IN', 'en'] : ['en'])
    .map(spellerFor)
    .find((spell) => number.replace('−', '-').replace('+', '') === spell(value));
}

function spells(number: string, text: string, slider: Slider, value: number) {
  // Zero looks the same in every unit, so `0%` or `$0.00` may be a result and not the slider's
  // value.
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
 * Finds `values` in the text. Returns a function that gives the same text with the current values,
 * one string per node, or `undefined` if it is unclear which numbers are the values.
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
        // If the page wrote 1500 without a separator, do the same.
        const spell = /^\D?\d{4}/.test(number)
          ? String
          : (copySpelling(number, slider, values[index]!) ?? formatOf(slider).one);
        return sign + spell(value);
      }),
    );
  };
}
