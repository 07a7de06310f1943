// Parses a number as a user types it. Ambiguous text is rejected.
import { fold, foldCharacters } from './fold.js';
import type { Notation } from './notation.js';
import { type Grouping, isGrouped, plainDigits } from './separators.js';

const withoutStop = (word: string) => word.replace(/\.$/, '');

/**
 * Strips prefixes and suffixes, longest first. Returns the rest, with any sign in front, and their
 * power of ten.
 */
function withoutWords(text: string, words: Notation['words']): [rest: string, power: number] {
  let unused = [...words.keys()].sort((one, other) => other.length - one.length);
  // Accounting formats write negative numbers in brackets.
  let rest = words.has('(') ? text.replace(/^\((.*)\)/, '-$1') : text;
  let signs = '';
  let power = 0;
  for (;;) {
    const word = unused.find((one) => rest.startsWith(one) || rest.endsWith(one));
    if (word) {
      rest = rest.startsWith(word) ? rest.slice(word.length) : rest.slice(0, -word.length);
      power += words.get(word)!;
      // Use each suffix only once, or 500mm would be read as 500 m.
      unused = unused.filter((one) => withoutStop(one) !== withoutStop(word));
    } else if (/^[-+]/.test(rest)) {
      signs += rest[0];
      rest = rest.slice(1);
    } else return [signs + rest, power];
    rest = rest.trim();
  }
}

/**
 * Splits normalised text into its parts. If `number` has anything but digits and separators, the
 * text is invalid.
 */
function partsOf(text: string, { words, digits, digitsBefore, digitsAfter }: Notation) {
  const [rest, power] = withoutWords(text, words);
  const written = digits
    .reduce((all, digit, value) => all.replaceAll(digit, String(value)), rest)
    // Prices with no cents are written 1500,- or 1500:- or 1500/- in many countries.
    .replace(/[.,:/]--?$/, '');
  const [, sign = '', whole = '', exponent = ''] = /^([-+]?)(.*?)(?:e([-+]?\d+))?$/.exec(written)!;
  const hasBefore = whole.startsWith(digitsBefore) && whole !== digitsBefore;
  const start = hasBefore ? whole.slice(digitsBefore.length) : whole;
  const hasAfter = start.endsWith(digitsAfter) && start !== digitsAfter;
  const number = hasAfter ? start.slice(0, start.length - digitsAfter.length) : start;
  return { sign, number, exponent, power, lacksDigitsAfter: !hasAfter };
}

const isInBounds = (value: number, { min, max }: Notation) => value >= min && value <= max;

function readFolded(text: string, notation: Notation, grouping: Grouping, scale = 0): number {
  const { sign, number, exponent, power, lacksDigitsAfter } = partsOf(text, notation);
  if (!/^[\d.,' \u066b\u066c]+$/.test(number) || (scale && (power || exponent))) return NaN;
  // A separator may be left over from the template's own digits, as in "{value},000".
  const known = grouping && lacksDigitsAfter ? 'inPlace' : grouping;
  const digits = plainDigits(number, notation, known, Boolean(scale || power || exponent));
  // Scaling by an exponent in the text is exact, whereas multiplying is not. Adding 0 turns -0 into
  // 0.
  const shifted = (more: number) =>
    Number(`${sign}${digits}e${Number(exponent) + power + scale + notation.power + more}`) + 0;
  const value = shifted(0);
  if (isInBounds(value, notation)) return value;
  // With the template "{value},000", typing 260000 means 260.
  const zeros = /[1-9]/.test(notation.digitsAfter) ? '' : notation.digitsAfter.replace(/\D/g, '');
  const isInFull = lacksDigitsAfter && zeros.length % 3 === 0;
  if (isInFull && isInBounds(shifted(-zeros.length), notation)) return shifted(-zeros.length);
  // If the result is out of range, a letter probably meant something else: 500m is metres, and
  // 12e50 is €12.50.
  return scale || (/^\d/.test(exponent) && !notation.isScientific) ? NaN : value;
}

/** Reads a number such as 250k. */
function readShortForm(text: string, notation: Notation, grouping: Grouping): number {
  const [, start = '', end = ''] = /^(.*?\d) ?(\p{L}.*)$/u.exec(text) ?? [];
  const [form] = [...notation.shortForms.keys()]
    // The m in 5mg and the k in 2k500 are not multipliers.
    .filter((one) => end.startsWith(one) && !/^([a-z]| ?\d)/.test(end.slice(one.length)))
    .sort((one, other) => other.length - one.length);
  if (!form) return NaN;
  const rest = `${start} ${end.slice(form.length).trim()}`.trim();
  return readFolded(rest, notation, grouping, notation.shortForms.get(form));
}

/** The number that a text stands for, or NaN. */
export function readTyped(text: string, notation: Notation, grouping?: Grouping): number {
  const folded = fold(text);
  const value = readFolded(folded, notation, grouping);
  return isNaN(value) ? readShortForm(folded, notation, grouping) : value;
}

/** Returns how to treat thousands separators after an edit that inserted `inserted`. */
export function groupingAfter(
  before: Grouping,
  inserted: string,
  text: string,
  notation: Notation,
): Grouping {
  const { number } = partsOf(fold(text), notation);
  const isWellGrouped = isGrouped(number, notation);
  // If the slider has decimals, 4,555 may be a typo for 4,55.
  if (isWellGrouped && !notation.decimals) return 'anywhere';
  const countIn = (part: string) => part.split(notation.group).length - 1;
  const added = countIn(foldCharacters(inserted));
  const keepsOne = countIn(number) > added;
  if (before && keepsOne) return added ? 'inPlace' : before;
  return isWellGrouped ? 'inPlace' : undefined;
}
