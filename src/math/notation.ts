// Works out how a slider writes numbers, from `Intl` and its templates, so that typed text can be
// parsed.
import { fold, foldCharacters } from './fold.js';

/** How one slider writes numbers. All its texts are normalised by `fold`. */
export interface Notation {
  /** Its digits, from 0 to 9. */
  digits: string[];
  /** Its decimal separator and its thousands separator. */
  point: string;
  group: string;
  /**
   * Prefixes and suffixes, such as `$` or `K`, each with the power of ten that it multiplies by.
   */
  words: Map<string, number>;
  /** The same for abbreviations that a user may type, such as the k in 250k. */
  shortForms: Map<string, number>;
  /** Digits in the template that touch the number, such as the .99 in "{value}.99". */
  digitsBefore: string;
  digitsAfter: string;
  /** The power of ten for a number with no such suffix: -2 if typing 35 means 0.35. */
  power: number;
  /** How many decimals it shows. */
  decimals: number;
  /** Whether a value may be as large as a thousand. */
  hasThousands: boolean;
  isScientific: boolean;
  min: number;
  max: number;
}

/** The slider's settings that matter in addition to its `Intl` format. */
export interface Setting {
  /** A value is divided by this before it is formatted. */
  divisor: number;
  /** A sample value with the most decimals that the slider can have. */
  finest: number;
  min: number;
  max: number;
  /** The author's texts around `{value}`: the template, and `min-text` and `max-text`. */
  template: string;
  endTexts: string[];
}

/** These counts cover the plural forms of units across languages. */
const counts = [0, 1, 1.5, 2, 3, 5, 11, 21, 100, -1];

const partsOf = (parts: Intl.NumberFormatPart[], types: RegExp) =>
  parts.filter(({ type }) => types.test(type)).map(({ value }) => value);

const piecesOf = (phrase: string) => fold(phrase).match(/[\p{L}\p{M}\p{No}\p{Sc}]+/gu) ?? [];

/** A format's prefixes and suffixes for numbers up to `reach`, each with its power of ten. */
function wordsOf(intl: Intl.NumberFormat, reach: number): [phrase: string, power: number][] {
  const found: [string, number][] = [];
  const isCompact = intl.resolvedOptions().notation === 'compact';
  for (let power = 0; power <= (isCompact ? 15 : 0); power++) {
    for (const count of counts.filter((one) => !power || Math.abs(one) * 10 ** power <= reach)) {
      const parts = intl.formatToParts(count * 10 ** power);
      const shown = [...partsOf(parts, /integer/).join('')].length;
      const length = String(Math.trunc(Math.abs(count) * 10 ** power)).length;
      if (shown) found.push([partsOf(parts, /compact/).join(' '), length - shown]);
      for (const word of partsOf(parts, /currency|unit|percent|literal/)) found.push([word, 0]);
    }
  }
  return found;
}

/** k and m, and the language's own words for thousands, millions and so on. */
function shortFormsOf(locale: string, shownPhrases: string[]): Map<string, number> {
  const forms = new Map(Object.entries({ k: 3, m: 6 }));
  for (const compactDisplay of ['long', 'short'] as const) {
    const compact = new Intl.NumberFormat(locale, { notation: 'compact', compactDisplay });
    for (const [phrase, power] of wordsOf(compact, 1e13).filter(([, one]) => one)) {
      const form = fold(phrase).replace(/\.$/, '');
      forms.set(form, power).set(`${form}.`, power);
    }
  }
  const pieces = shownPhrases.flatMap(piecesOf);
  // With the template "{value}k", the value is already in thousands.
  if (pieces.some((piece) => forms.has(piece))) return new Map();
  // The k in "250 k" may be a partly deleted "250 km".
  const isUsed = (form: string) => pieces.some((piece) => piece.includes(form.replace(/\.$/, '')));
  return new Map([...forms].filter(([form]) => !isUsed(form)));
}

/** Splits the author's texts into the phrases around the value and the digits that touch it. */
function wordingOf({ template, endTexts }: Setting) {
  const folded = foldCharacters(template);
  const digitsBefore = /(\d[\d.,]*){value}/.exec(folded)?.[1] ?? '';
  const digitsAfter = /{value}((?:[.,']?\d| \d{3})+)/.exec(folded)?.[1] ?? '';
  const bare = folded.replace(`${digitsBefore}{value}${digitsAfter}`, '{value}');
  const phrases = [bare, ...endTexts]
    // An end text without `{value}`, such as "1 km", is not a prefix or suffix for typed numbers.
    .flatMap((text) => (text.includes('{value}') ? text.split(/{value}|{label}/) : ['']))
    // A lone dash is read as a minus sign, unless the template starts with it.
    .filter((phrase, index) => !index || fold(phrase) !== '-');
  return { phrases, digitsBefore, digitsAfter };
}

export function notationOf(intl: Intl.NumberFormat, setting: Setting): Notation {
  const { divisor, finest, min, max } = setting;
  const { locale, numberingSystem, style, currency, unit, notation } = intl.resolvedOptions();
  const reach = Math.max(max, -min);
  const plain = new Intl.NumberFormat(locale, { numberingSystem });
  const [fraction = ''] = partsOf(intl.formatToParts(finest / divisor), /fraction/);
  const decimals = [...fraction].length;
  const { phrases, digitsBefore, digitsAfter } = wordingOf(setting);

  const words = new Map<string, number>();
  function learn(phrase: string, power = 0) {
    // A user may leave out a full stop, or type only one word of several.
    const pieces = power && piecesOf(phrase).length > 1 ? [] : piecesOf(phrase);
    // A user may also add a full stop, as in Rs.500. After a single letter, as in x.5, it may be a
    // decimal point.
    const abbreviations = pieces
      .filter((piece) => /\p{L}/u.test(piece) && (piece.length > 1 || !decimals))
      .map((piece) => `${piece}.`);
    for (const word of [fold(phrase), ...pieces, ...abbreviations]) {
      // A suffix with two meanings, such as m for metres and for millions, makes the text
      // unreadable (NaN).
      if (/[^\d.,]/.test(word)) words.set(word, (words.get(word) ?? power) === power ? power : NaN);
    }
  }
  const shown = wordsOf(intl, reach * 10);
  for (const [phrase, power] of shown) learn(phrase, power);
  // A user may type in full what the format abbreviates, such as years or dollars.
  const named = { style, currency, unit, unitDisplay: 'long', currencyDisplay: 'name' } as const;
  const inWords = new Intl.NumberFormat(locale, named);
  const names = counts.flatMap((count) => partsOf(inWords.formatToParts(count), /currency|unit/));
  for (const phrase of [currency ?? '', ...names, ...phrases]) learn(phrase);

  // Currencies may use different separators from plain numbers, as in Austria.
  const parts = [intl, plain].flatMap((one) => one.formatToParts(1234567.5));
  const [point = '.'] = partsOf(parts, /decimal/).map(foldCharacters);
  const [group = ','] = partsOf(parts, /group/).map(foldCharacters);
  const power = Math.log10(divisor) - (style === 'percent' ? 2 : 0);
  const unitWords = shown.filter(([, one]) => !one).map(([phrase]) => phrase);
  return {
    digits: [...'0123456789'].map((digit) => plain.format(Number(digit))),
    point,
    group,
    words,
    shortForms: shortFormsOf(locale, [...unitWords, ...phrases]),
    digitsBefore,
    digitsAfter,
    power,
    decimals,
    hasThousands: reach / 10 ** power >= 1000,
    isScientific: notation === 'scientific' || notation === 'engineering',
    min,
    max,
  };
}
