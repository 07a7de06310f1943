import { readFileSync } from 'node:fs';
import { Marked } from 'marked';

/** Returns the code blocks of a Markdown file. `where` names the file and the heading above. */
export function blocksIn(path) {
  const blocks = [];
  let heading;
  const markdown = new Marked();
  markdown.walkTokens(markdown.lexer(readFileSync(path, 'utf8')), ({ type, lang, text }) => {
    if (type === 'heading') heading = text;
    if (type === 'code')
      blocks.push({ where: `${path}, ${heading}`, path, language: lang, code: text });
  });
  return blocks;
}
