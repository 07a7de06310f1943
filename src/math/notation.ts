// Learns from `Intl` how a format writes numbers.
import { fold, type Notation } from './typed.js';

/** What a slider adds to its format. */
export interface Setting {
  /** A value is divided by this before it is formatted. */
  divisor: number;
  /** A value that has all the decimals that one can have. */
  finest: number;
  /** The greatest distance of a value from zero. */
  reach: number;
  /** The page's own words round the number. */
  phrases: string[];
}

/** Units have a form for each of these counts, in one language or another. */
const counts = [0, 1, 1.5, 2, 3, 5, 11, 21, 100, -1];

const partsOf = (parts: Intl.NumberFormatPart[], types: RegExp) =>
  parts.filter(({ type }) => types.test(type)).map(({ value }) => value);

export function notationOf(intl: Intl.NumberFormat, setting: Setting): Notation {
  const { divisor, finest, reach, phrases } = setting;
  const { locale, numberingSystem, style, currency, unit, notation } = intl.resolvedOptions();
  const plain = new Intl.NumberFormat(locale, { numberingSystem });
  const digits = [...'0123456789'].map((digit) => plain.format(Number(digit)));
  const words = new Map<string, number>();
  function learn(phrase: string, power = 0) {
    // A person may leave out a full stop, or type only one word of several.
    const pieces = fold(phrase).match(/[\p{L}\p{M}\p{No}\p{Sc}]+/gu) ?? [];
    for (const word of [fold(phrase), ...(power && pieces[1] ? [] : pieces)]) {
      // A word with two meanings, such as m for metres and for millions, makes no number.
      if (/[^\d.,]/.test(word)) words.set(word, (words.get(word) ?? power) === power ? power : NaN);
    }
  }

  for (let power = 0; power <= (notation === 'compact' ? 15 : 0); power++) {
    for (const count of counts.filter(
      (one) => !power || Math.abs(one) * 10 ** power <= reach * 10,
    )) {
      const parts = intl.formatToParts(count * 10 ** power);
      const shown = [...partsOf(parts, /integer/).join('')].length;
      const length = String(Math.trunc(Math.abs(count) * 10 ** power)).length;
      if (shown) learn(partsOf(parts, /compact/).join(' '), length - shown);
      for (const word of partsOf(parts, /currency|unit|percent|literal/)) learn(word);
    }
  }
  // A person may write out what the format shortens, such as years or dollars.
  const named = { style, currency, unit, unitDisplay: 'long', currencyDisplay: 'name' } as const;
  const inWords = new Intl.NumberFormat(locale, named);
  const names = counts.flatMap((count) => partsOf(inWords.formatToParts(count), /currency|unit/));
  for (const phrase of [currency ?? '', ...names, ...phrases]) learn(phrase);

  // Money may have other signs than plain numbers, as in Austria.
  const parts = [intl, plain].flatMap((one) => one.formatToParts(1234567.5));
  const [point = '.'] = partsOf(parts, /decimal/);
  const [group = ','] = partsOf(parts, /group/);
  const power = Math.log10(divisor) - (style === 'percent' ? 2 : 0);
  const [fraction = ''] = partsOf(intl.formatToParts(finest / divisor), /fraction/);
  const decimals = [...fraction].length;
  return {
    digits,
    point,
    group,
    words,
    power,
    decimals,
    hasThousands: reach / 10 ** power >= 1000,
  };
}
