// How text becomes search terms. A hyphenated name, such as data-range-snap, is one word.

export const wordPattern = /[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*/gu;

export const wordsOf = (text) => text.match(wordPattern) ?? [];

/** Case, a plural's "s" and the spelling of "colour" make no difference. */
export const normalise = (word) =>
  word
    .toLowerCase()
    .replaceAll('colour', 'color')
    .replace(/(?<=\p{L}{2}[^\Ws])s$/u, '');

/** data-range-snap is also found as range-snap, and by each of its parts. */
export function termsOf(word) {
  const parts = word.split('-');
  const endings = parts.map((_, index) => parts.slice(index).join('-'));
  return [...new Set([...endings, ...parts].map(normalise))];
}

const fillerWords = new Set(
  'a an and can do does for how i in is it my of on slider the to what with'.split(' '),
);

/** Drops the filler from a question, unless that is all there is. */
export function queryWordsOf(query) {
  const words = wordsOf(query);
  const meaningful = words.filter((word) => !fillerWords.has(word.toLowerCase()));
  return meaningful.length ? meaningful : words;
}
