// Finds the manual's pages in the README.
import { basename } from 'node:path';
import { parseMarkdown, plainText, tokensOfType } from './parse.js';

export const urlOf = (markdownPath) =>
  `${basename(markdownPath, '.md').replace(/^README$/, 'index')}.html`;

function pageOf(source, title) {
  const parsed = parseMarkdown(source);
  return { ...parsed, source, url: urlOf(source), title: title ?? parsed.headings[0].text };
}

/** Returns the tokens between one of the README's second-level headings and the next. */
function readmeSection(title) {
  const { tokens } = parseMarkdown('README.md');
  const isHeading = ({ type, depth }) => type === 'heading' && depth === 2;
  const start = tokens.findIndex((token) => isHeading(token) && token.text === title);
  if (start < 0) throw new Error(`README.md needs a "## ${title}" section that links its pages.`);
  const rest = tokens.slice(start + 1);
  const end = rest.findIndex(isHeading);
  return end < 0 ? rest : rest.slice(0, end);
}

const pageLinksIn = (tokens) =>
  tokensOfType('link', tokens).filter(({ href }) => /^[\w/-]+\.md$/.test(href));

/**
 * The table under "Manual" gives the users' pages, their titles and their order.
 * The links under "Contributing" give the contributors' pages.
 */
export function readPages() {
  const firstCells = tokensOfType('table', readmeSection('Manual'))
    .flatMap(({ rows }) => rows)
    .flatMap(([cell]) => cell.tokens);
  return {
    forUsers: [
      pageOf('README.md', 'Overview'),
      ...pageLinksIn(firstCells).map((link) => pageOf(link.href, plainText(link))),
    ],
    forContributors: pageLinksIn(readmeSection('Contributing')).map(({ href }) => pageOf(href)),
  };
}
