// Finds every example in the README, the manual and the site, so that a new one is tested unasked.
import { readdirSync, readFileSync } from 'node:fs';
import { blocksIn } from './code-blocks.js';
import { markupOfJsx } from './jsx-markup.js';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);
const withoutScripts = (html) => html.replace(/<script\b.*?<\/script>|<link\b[^>]*>/gs, '');

/** A Vue or Svelte template is read as HTML, where its bindings are attributes that do nothing. */
const markupByLanguage = {
  html: withoutScripts,
  vue: (source) => withoutScripts(source).replace(/<\/?template>/g, ''),
  svelte: withoutScripts,
  jsx: markupOfJsx,
  tsx: markupOfJsx,
};

const sources = [
  ...['README.md', ...filesIn('docs')].filter((path) => path.endsWith('.md')).flatMap(blocksIn),
  ...filesIn('demo/examples').map((path) => ({
    where: path,
    language: path.split('.').at(-1),
    code: read(path),
  })),
  {
    where: 'demo/index.html',
    language: 'html',
    code: /<main.*<\/main>/s.exec(read('demo/index.html'))[0],
  },
];

export const examples = sources
  .map(({ where, language, code }) => ({
    where,
    markup: markupByLanguage[language]?.(code) ?? '',
  }))
  .filter(({ markup }) => /type=["']?range/.test(markup));

/** Loading a page is slow, so examples share one unless they use the same id. */
function packed() {
  const sheets = [];
  for (const { where, markup } of examples) {
    const ids = [...markup.matchAll(/\sid="([^"]+)"/g)].map(([, id]) => id);
    const hasRoom = (sheet) => sheet.parts.length < 20 && !ids.some((id) => sheet.ids.includes(id));
    if (!sheets.some(hasRoom)) sheets.push({ ids: [], parts: [] });
    const sheet = sheets.find(hasRoom);
    sheet.ids.push(...ids);
    sheet.parts.push(`<section data-example="${where}">${markup}</section>`);
  }
  return sheets.map(({ parts }) => parts.join(''));
}

/** Bodies for pages that hold all the examples between them, and the head that they need. */
export const sheets = packed();
export const sheetHead = `<link rel="stylesheet" href="/dist/looks.css"><link rel="stylesheet" href="/dist/charts.css">
  <style>[data-example] { display: inline-block; width: 22rem; margin: 1rem; vertical-align: top }</style>`;
