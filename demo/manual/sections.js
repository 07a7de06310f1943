// Splits a page at its headings, into the records that search-engine.js indexes.
import { plainText } from './parse.js';

const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

/** A passage is what an excerpt is cut from: a paragraph, a list item, a table row or a code block. */
function passagesOf(token) {
  switch (token.type) {
    case 'paragraph':
    case 'text':
      return [{ text: oneLine(plainText(token)) }];
    case 'code':
      return [{ text: oneLine(token.text), isCode: true }];
    case 'list':
      return token.items.flatMap((item) => item.tokens.flatMap(passagesOf));
    case 'blockquote':
      return token.tokens.flatMap(passagesOf);
    case 'table':
      return token.rows.map((cells) => ({
        text: cells.map(plainText).filter(Boolean).join(' · '),
        rowId: cells[0].id,
        name: cells[0].id && plainText(cells[0]),
      }));
    default:
      return [];
  }
}

export function sectionsOf({ url, title, tokens }) {
  const sections = [];
  for (const token of tokens) {
    if (token.type !== 'heading') {
      sections.at(-1)?.passages.push(...passagesOf(token));
    } else if (token.depth === 1) {
      sections.push({ url, page: title, heading: title, passages: [] });
    } else {
      sections.push({
        url,
        page: title,
        heading: plainText(token),
        anchor: token.id,
        passages: [],
      });
    }
  }
  return sections;
}
