// Ranks the manual's sections for a query. This ships with the sections, as search-index.js.
import MiniSearch from 'minisearch';
import { bestPassage, excerptOf, marked } from './search-excerpt.js';
import { normalise, queryWordsOf, termsOf, wordsOf } from './search-terms.js';

const mostResults = 20;

/** `names` is the first column of a table, where the manual defines an attribute or a token. */
const boost = { heading: 5, names: 3, page: 1, prose: 1, code: 0.3 };

/** These pages use everyday words for a few readers' problems, so the guides come first. */
const isSpecialised = ({ url }) => /^(edge-cases|from-nouislider|streamlit)\./.test(url);

/** Tried in turn until one finds something: every word, every word with typos, then any word. */
const attempts = [
  { combineWith: 'AND' },
  { combineWith: 'AND', fuzzy: (term) => term.length > 4 && 0.2, maxFuzzy: 2 },
  { combineWith: 'OR' },
];

const textOf = (passages) => passages.map(({ text }) => text).join(' ');

const documentOf = ({ heading, page, passages }, id) => ({
  id,
  heading,
  page,
  names: passages.map(({ name }) => name).join(' '),
  prose: textOf(passages.filter(({ isCode }) => !isCode)),
  code: textOf(passages.filter(({ isCode }) => isCode)),
});

function resultOf({ url, anchor, page, heading, passages }, { terms, match }) {
  const headingMatches = Object.values(match).flat().includes('heading');
  // Code makes a poor excerpt, and is not needed if the heading shows why the section was found.
  const candidates = headingMatches ? passages.filter(({ isCode }) => !isCode) : passages;
  const passage = bestPassage(candidates, terms);
  // In a long table, the row is more use than the heading above it.
  const target = (!headingMatches && passage?.rowId) || anchor;
  return {
    href: target ? `${url}#${target}` : url,
    page: anchor ? page : '',
    heading: marked(heading, terms),
    excerpt: marked(excerptOf(passage?.text ?? '', terms), terms),
  };
}

/** Returns a function from a query to its best results, in order, and the total found. */
export function createSearch(sections) {
  const index = new MiniSearch({
    fields: Object.keys(boost),
    tokenize: wordsOf,
    processTerm: termsOf,
    searchOptions: {
      boost,
      boostDocument: (id) => (isSpecialised(sections[id]) ? 0.4 : 1),
      prefix: true,
      tokenize: queryWordsOf,
      processTerm: normalise,
    },
  });
  index.addAll(sections.map(documentOf));

  return (query) => {
    for (const options of attempts) {
      const hits = index.search(query, options);
      const results = hits.slice(0, mostResults).map((hit) => resultOf(sections[hit.id], hit));
      if (hits.length) return { results, total: hits.length };
    }
    return { results: [], total: 0 };
  };
}
