// Turns parsed Markdown into the manual's HTML.
import { basename } from 'node:path';
import { Marked, Renderer } from 'marked';
import { codeBlock } from '../code-block.js';
import { escapeHtml } from '../escape-html.js';
import { liveExample } from './live-example.js';
import { urlOf } from './pages.js';
import { plainText } from './parse.js';
import { table } from './table.js';

/** Code up to this many characters fits on one line of a phone, so it need not break at a hyphen. */
const longestUnbrokenCode = 26;

/** The manual is one folder, wherever its sources are in the repository. */
function siteHref(href) {
  if (/^(#|\w+:)/.test(href)) return href;
  const [, path, hash] = href.match(/^([^#]*)(.*)$/);
  return (path.endsWith('.md') ? urlOf(path) : basename(path)) + hash;
}

const markdown = new Marked({
  renderer: {
    link(token) {
      return Renderer.prototype.link.call(this, { ...token, href: siteHref(token.href) });
    },
    image(token) {
      return Renderer.prototype.image.call(this, { ...token, href: siteHref(token.href) });
    },
    heading(token) {
      const { id, depth, tokens } = token;
      const heading = `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      if (depth === 1) return heading;
      const label = escapeHtml(`Link to “${plainText(token)}”`);
      return `<div class="heading">${heading}<a href="#${id}" aria-label="${label}">#</a></div>`;
    },
    code: ({ example, text, lang }) => (example ? liveExample(example) : codeBlock(text, lang)),
    codespan: ({ text }) =>
      `<code${text.length > longestUnbrokenCode ? '' : ' class="unbroken"'}>${escapeHtml(text)}</code>`,
    table(token) {
      return table(token, (cell) => this.parser.parseInline(cell.tokens));
    },
  },
});

export const render = (tokens) => markdown.parser(tokens);
