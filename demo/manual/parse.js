// Parses a Markdown file, and finds its headings, its linkable table rows and its live examples.
import { basename } from 'node:path';
import Slugger from 'github-slugger';
import { Marked } from 'marked';
import { readText } from './repository.js';

const markdown = new Marked();

export const plainText = (token) => token.tokens?.map(plainText).join('') ?? token.text ?? ' ';

/** Looks inside lists, quotes and tables too. */
export function tokensOfType(type, tokens) {
  const found = [];
  markdown.walkTokens(tokens, (token) => void (token.type === type && found.push(token)));
  return found;
}

export const isLiveExample = ({ lang, text }) =>
  lang === 'html' && /<input\b[^>]*\stype=["']?range\b/.test(text);

/** Adds `id` to the tokens of headings and of first cells that name code, and `example` to code blocks. */
function parse(source, text) {
  const tokens = markdown.lexer(text);
  // The ids of headings are GitHub's, so links work in both places.
  const slugger = new Slugger();
  const headings = [];
  const examples = [];
  markdown.walkTokens(tokens, (token) => {
    if (token.type === 'heading') {
      token.id = slugger.slug(plainText(token));
      headings.push({ id: token.id, depth: token.depth, text: plainText(token) });
    } else if (token.type === 'table') {
      for (const [cell] of token.rows) {
        const [first] = cell.tokens;
        if (first?.type === 'codespan') cell.id = slugger.slug(`row ${first.text}`);
      }
    } else if (token.type === 'code' && isLiveExample(token)) {
      const number = examples.length + 1;
      token.example = {
        source,
        code: token.text,
        title: `Example ${number}: ${headings.at(-1).text}`,
        url: `examples/${basename(source, '.md')}-${number}.html`,
      };
      examples.push(token.example);
    }
  });
  return { tokens, headings, examples };
}

/** The dev server lists every page on each request, so only an edited file is parsed again. */
const cache = new Map();

export function parseMarkdown(source) {
  const text = readText(source);
  if (cache.get(source)?.text !== text) cache.set(source, { text, parsed: parse(source, text) });
  return cache.get(source).parsed;
}
