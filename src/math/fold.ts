// Normalises ("folds") characters that keyboards, input methods and `Intl` write in different ways.

const isDigit = (code: number) => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode lists each script's digits in a row, from 0 to 9. */
function latinDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (isDigit(zero - 1)) zero--;
  return String((code - zero) % 10);
}

/** Lower case, Latin digits and plain punctuation, with no invisible characters. */
export const foldCharacters = (text: string) =>
  text
    .replace(/[\uff00-\uffef]/g, (wide) => wide.normalize('NFKC'))
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, latinDigit)
    .replace(/\s+/g, ' ')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    // A Japanese keyboard's minus key types the long vowel mark, which after kana is part of a word.
    .replace(/(^|[^\u3040-\u30ff])\u30fc/g, '$1-')
    .replace(/\u3002/g, '.')
    .replace(/[\u3001\u060c]/g, ',')
    .replace(/[\u2018\u2019]/g, "'")
    .replace(/\u066a/g, '%');

export const fold = (text: string) => foldCharacters(text).trim();
