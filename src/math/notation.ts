// Learns from `Intl` and from a slider's templates how it writes numbers.
import { fold, foldCharacters } from './fold.js';

/** How one slider writes numbers. All its texts are folded. */
export interface Notation {
  /** Its digits, from 0 to 9. */
  digits: string[];
  /** Its decimal sign and its sign for thousands. */
  point: string;
  group: string;
  /** What may stand before or after the number, with the power of ten that it stands for. */
  words: Map<string, number>;
  /** The same for what a person may add to shorten it, such as the k of 250k. */
  shortForms: Map<string, number>;
  /** The template's own digits that touch the number, such as the .99 of "{value}.99". */
  digitsBefore: string;
  digitsAfter: string;
  /** The power of ten of a number that has no such word: -2 where 35 means 0.35. */
  power: number;
  /** How many decimals it shows. */
  decimals: number;
  /** Whether a value may be as large as a thousand. */
  hasThousands: boolean;
  isScientific: boolean;
  min: number;
  max: number;
}

/** What a slider adds to its format. */
export interface Setting {
  /** A value is divided by this before it is formatted. */
  divisor: number;
  /** A value that has all the decimals that one can have. */
  finest: number;
  min: number;
  max: number;
  /** The page's own words around `{value}`: for any value, and for the two ends. */
  template: string;
  endTexts: string[];
}

/** Units have a form for each of these counts, in one language or another. */
const counts = [0, 1, 1.5, 2, 3, 5, 11, 21, 100, -1];

const partsOf = (parts: Intl.NumberFormatPart[], types: RegExp) =>
  parts.filter(({ type }) => types.test(type)).map(({ value }) => value);

const piecesOf = (phrase: string) => fold(phrase).match(/[\p{L}\p{M}\p{No}\p{Sc}]+/gu) ?? [];

/** The words of a format for numbers up to `reach`, each with the power of ten that it stands for. */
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
  // Under "{value}k" the value is in thousands already.
  if (pieces.some((piece) => forms.has(piece))) return new Map();
  // The k of "250 k" may be what is left of "250 km".
  const isUsed = (form: string) => pieces.some((piece) => piece.includes(form.replace(/\.$/, '')));
  return new Map([...forms].filter(([form]) => !isUsed(form)));
}

/** The page's words on either side of the value, and apart from them its digits that touch the value. */
function wordingOf({ template, endTexts }: Setting) {
  const folded = foldCharacters(template);
  const digitsBefore = /(\d[\d.,]*){value}/.exec(folded)?.[1] ?? '';
  const digitsAfter = /{value}((?:[.,']?\d| \d{3})+)/.exec(folded)?.[1] ?? '';
  const bare = folded.replace(`${digitsBefore}{value}${digitsAfter}`, '{value}');
  const phrases = [bare, ...endTexts]
    // The words of an end such as "1 km" say nothing of a number that stands beside them.
    .flatMap((text) => (text.includes('{value}') ? text.split(/{value}|{label}/) : ['']))
    // A dash is a minus, unless the template starts with it.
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
    // A person may leave out a full stop, or type only one word of several.
    const pieces = power && piecesOf(phrase).length > 1 ? [] : piecesOf(phrase);
    // Or add one, as in Rs.500. After a single letter, as in x.5, it may be a decimal point.
    const abbreviations = pieces
      .filter((piece) => /\p{L}/u.test(piece) && (piece.length > 1 || !decimals))
      .map((piece) => `${piece}.`);
    for (const word of [fold(phrase), ...pieces, ...abbreviations]) {
      // A word with two meanings, such as m for metres and for millions, makes no number.
      if (/[^\d.,]/.test(word)) words.set(word, (words.get(word) ?? power) === power ? power : NaN);
    }
  }
  const shown = wordsOf(intl, reach * 10);
  for (const [phrase, power] of shown) learn(phrase, power);
  // A person may write out what the format shortens, such as years or dollars.
  const named = { style, currency, unit, unitDisplay: 'long', currencyDisplay: 'name' } as const;
  const inWords = new Intl.NumberFormat(locale, named);
  const names = counts.flatMap((count) => partsOf(inWords.formatToParts(count), /currency|unit/));
  for (const phrase of [currency ?? '', ...names, ...phrases]) learn(phrase);

  // Money may have other signs than plain numbers, as in Austria.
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
