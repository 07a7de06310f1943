// Reads a number as a person types it. Text that could mean two numbers is read as none.

/** How one format writes numbers. */
export interface Notation {
  /** Its digits, from 0 to 9. */
  digits: string[];
  /** Its decimal sign and its sign for thousands. */
  point: string;
  group: string;
  /** What may stand before or after the number, with the power of ten that it stands for. */
  words: Map<string, number>;
  /** The power of ten of a number that has no such word: -2 where 35 means 0.35. */
  power: number;
  /** How many decimals it shows. */
  decimals: number;
  /** Whether a value may be as large as a thousand. */
  hasThousands: boolean;
}

/** One spelling for what keyboards, input methods and `Intl` spell in several ways. */
export const fold = (text: string) =>
  text
    .replace(/[\uff00-\uffef]/g, (wide) => wide.normalize('NFKC'))
    .toLowerCase()
    .replace(/[\u061c\u200e\u200f]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/\u3002/g, '.')
    .replace(/\u3001/g, ',')
    .trim();

/** Takes the words off both ends, the longest first. Gives what is left, with any minus in front, and their power of ten. */
function withoutWords(text: string, words: Notation['words']): [rest: string, power: number] {
  let unused = [...words.keys()].sort((one, other) => other.length - one.length);
  // An account writes what is below zero in brackets.
  let rest = words.has('(') ? text.replace(/^\((.*)\)/, '-$1') : text;
  let signs = '';
  let power = 0;
  for (;;) {
    const word = unused.find((one) => rest.startsWith(one) || rest.endsWith(one));
    if (word) {
      rest = rest.startsWith(word) ? rest.slice(word.length) : rest.slice(0, -word.length);
      power += words.get(word)!;
      // Otherwise 500mm would pass for 500 m.
      unused = unused.filter((one) => one !== word);
    } else if (/^[-+]/.test(rest)) [signs, rest] = [signs + rest[0], rest.slice(1)];
    else return [signs + rest, power];
    rest = rest.trim();
  }
}

/** Threes, or in India twos before the last three. */
const grouped = /^[1-9]\d{0,2}(\D)(\d{2,3}\1)*\d{3}$/;

/** Whether the one comma or point in a number is its decimal sign. Gives nothing if it is in doubt. */
function isDecimalSign(number: string, notation: Notation): boolean | undefined {
  const { point, group, decimals, hasThousands } = notation;
  const [whole = '', sign, fraction = ''] = number.split(/([.,])/);
  // A phone's keypad may offer only one of the two, so with up to two digits it is decimal in any language.
  if (fraction.length < 3 || !/^[1-9]/.test(whole)) return true;
  if (!grouped.test(number)) {
    // 250,0000 is most likely 250,000 with a digit added.
    return sign !== group || !hasThousands || fraction.length <= decimals || undefined;
  }
  if (sign !== group) return !hasThousands || (sign === point && decimals >= 3) || undefined;
  return hasThousands || !decimals ? false : decimals >= 3 || undefined;
}

/** Digits with separators between them, as plain digits with a point. Gives nothing if they make no number. */
function plainDigits(number: string, notation: Notation): string | undefined {
  const signs: string[] = number.match(/\D/g) ?? [];
  const last = signs.at(-1) ?? '';
  const isAlone = /[.,]/.test(last) && signs.indexOf(last) === signs.length - 1;
  const hasPoint =
    last === '\u066b' || (isAlone && (signs[1] ? true : isDecimalSign(number, notation)));
  if (hasPoint === undefined) return undefined;
  const [whole = '', fraction = ''] = hasPoint ? number.split(last) : [number];
  if (/\D/.test(whole) && !grouped.test(whole)) return undefined;
  return `${whole.replace(/\D/g, '')}.${fraction}`;
}

/** The number that a text stands for, or NaN. */
export function readTyped(text: string, notation: Notation): number {
  const [rest, power] = withoutWords(fold(text), notation.words);
  const written = notation.digits.reduce(
    (all, digit, value) => all.replaceAll(digit, String(value)),
    rest,
  );
  const [, sign, number = '', exponent = 0] =
    /^([-+]?)([\d.,'\u2019 \u066b\u066c]+)(?:e([-+]?\d+))?$/.exec(written) ?? [];
  const digits = plainDigits(number, notation);
  // Moving the point in the text is exact, where a product would not be.
  return Number(`${sign}${digits}e${Number(exponent) + power + notation.power}`) + 0;
}
