// Chooses the part of a section to show in a result, and marks the words that matched.
import { termsOf, wordPattern, wordsOf } from './search-terms.js';

const excerptLength = 150;
const longestLeadIn = 50;

const countMatches = (text, terms) => {
  const present = new Set(wordsOf(text).flatMap(termsOf));
  return terms.filter((term) => present.has(term)).length;
};

/** Prefers more matches, then the table row that defines a matching name, then prose to code. */
export function bestPassage(passages, terms) {
  const scoreOf = ({ text, name = '', isCode }) =>
    4 * countMatches(text, terms) + (countMatches(name, terms) ? 2 : 0) + (isCode ? 0 : 1);
  return passages.toSorted((one, other) => scoreOf(other) - scoreOf(one))[0];
}

const matchesIn = (text, terms) =>
  [...text.matchAll(wordPattern)].filter(([word]) => countMatches(word, terms));

/** Cuts a passage to whole words around its first match. */
export function excerptOf(text, terms) {
  const firstMatch = matchesIn(text, terms)[0]?.index ?? 0;
  const isEarly = firstMatch <= longestLeadIn || text.length <= excerptLength;
  const start = isEarly ? 0 : text.lastIndexOf(' ', firstMatch - longestLeadIn / 2) + 1;
  const end = text.indexOf(' ', start + excerptLength);
  return (start ? '… ' : '') + (end < 0 ? text.slice(start) : `${text.slice(start, end)} …`);
}

/** Splits text into `{ text, isMatch }` pieces. */
export function marked(text, terms) {
  const pieces = [];
  let position = 0;
  for (const { 0: word, index } of matchesIn(text, terms)) {
    pieces.push({ text: text.slice(position, index) }, { text: word, isMatch: true });
    position = index + word.length;
  }
  return [...pieces, { text: text.slice(position) }];
}
