// What the commas, points and spaces between typed digits mean.
import type { Notation } from './notation.js';

/**
 * How to treat thousands separators, given the edits so far. With `anywhere` they are ignored, so
 * deleting a digit of 250,000 leaves 25000. With `inPlace` they must separate complete groups. In
 * both cases they are never read as decimal separators.
 */
export type Grouping = 'anywhere' | 'inPlace' | undefined;

/** Groups of three digits or, in India, groups of two before the last three. */
const grouped = /^[1-9]\d{0,2}(\D)(\d{2,3}\1)*\d{3}$/;

/** The digits and thousands separators that a number starts with. */
function wholePartOf(number: string, { group }: Notation): string {
  const end = [...number].findIndex((one) => one !== group && /\D/.test(one));
  return end < 0 ? number : number.slice(0, end);
}

export function isGrouped(number: string, notation: Notation): boolean {
  return notation.hasThousands && grouped.test(wholePartOf(number, notation));
}

/** True if text such as 250,00 is more likely 250,000 with a digit deleted than a decimal. */
function mayBeCutShort(number: string, notation: Notation): boolean {
  const { point, group, decimals, hasThousands, min, max, power } = notation;
  const [, whole, sign, fraction = ''] = /^([1-9]\d{0,2})([.,])(\d\d?)$/.exec(number) ?? [];
  if (!whole || sign === point || !hasThousands) return false;
  const isTooSmall = Number(`${whole}.${fraction}e${power}`) < min;
  // If `max` is smaller, 12,50 is probably a price typed on a keypad that has only a comma.
  const isForThousands = !decimals && max >= 10_000;
  return isTooSmall || (isForThousands && sign === group && fraction.length === 2);
}

/**
 * Whether the only comma or point in a number is a decimal separator. Returns `undefined` if that
 * is ambiguous.
 */
function isDecimalSign(number: string, notation: Notation): boolean | undefined {
  const { point, group, decimals, hasThousands } = notation;
  const [whole = '', sign, fraction = ''] = number.split(/([.,])/);
  // A phone's keypad may offer only a comma or only a point, so before one or two digits either is
  // decimal.
  if (fraction.length < 3 || !/^[1-9]/.test(whole)) return true;
  const trueOrUnknown = (isSure: boolean) => (isSure ? true : undefined);
  if (!grouped.test(number)) {
    // 250,0000 is most likely 250,000 with a digit added.
    return trueOrUnknown(sign !== group || !hasThousands || fraction.length <= decimals);
  }
  if (sign !== group) return trueOrUnknown(!hasThousands || (sign === point && decimals >= 3));
  return hasThousands || !decimals ? false : trueOrUnknown(decimals >= 3);
}

function withoutSeparators(number: string, notation: Notation): string | undefined {
  const signs: string[] = number.match(/\D/g) ?? [];
  const last = signs.at(-1) ?? '';
  const isAlone = /[.,]/.test(last) && signs.indexOf(last) === signs.length - 1;
  const hasPoint =
    last === '\u066b' || (isAlone && (signs.length > 1 || isDecimalSign(number, notation)));
  if (hasPoint === undefined) return undefined;
  const [whole = '', fraction = ''] = hasPoint ? number.split(last) : [number];
  if (/\D/.test(whole) && !grouped.test(whole)) return undefined;
  return `${whole.replace(/\D/g, '')}.${fraction}`;
}

/**
 * Converts digits with separators to plain digits with a decimal point. Returns `undefined` if the
 * text is invalid or ambiguous. `isScaled` means that it has a multiplier, as in 1,25m, so decimals
 * are likely.
 */
export function plainDigits(
  number: string,
  notation: Notation,
  grouping: Grouping,
  isScaled: boolean,
): string | undefined {
  const whole = wholePartOf(number, notation);
  if (grouping && whole.includes(notation.group) && !grouped.test(whole)) {
    if (grouping === 'inPlace' || isScaled) return undefined;
    const joined = whole.replaceAll(notation.group, '') + number.slice(whole.length);
    return withoutSeparators(joined, notation);
  }
  if (!isScaled && mayBeCutShort(number, notation)) return undefined;
  return withoutSeparators(number, notation);
}
