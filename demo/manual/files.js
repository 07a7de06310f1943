// Lists every file of the manual and every download.
import { classicScript } from './classic-script.js';
import { examplePage } from './live-example.js';
import { manualPage } from './layout.js';
import { readPages } from './pages.js';
import { namesIn, readBytes, readText } from './repository.js';
import { sectionsOf } from './sections.js';

const downloads = [
  'lite.css',
  'detent.lite.js',
  'detent.css',
  'scoped.css',
  'looks.css',
  'charts.css',
  'detent.auto.js',
  'detent.charts.js',
];

const stylesheet = () =>
  ['demo/base.css', ...namesIn('demo/manual/styles').map((name) => `demo/manual/styles/${name}`)]
    .map(readText)
    .join('\n');

async function searchIndex(pages) {
  const code = await classicScript('demo/manual/browser/search-engine.js', 'searchEngine');
  const sections = JSON.stringify(pages.flatMap(sectionsOf));
  return `${code}\nwindow.searchManual = searchEngine.createSearch(${sections});`;
}

/** Maps each path in the site to a function that returns its content, so a request makes only one. */
export function siteFiles() {
  const pages = readPages();
  const allPages = [...pages.forUsers, ...pages.forContributors];
  const examples = allPages.flatMap((page) => page.examples);
  const images = namesIn('docs').filter((name) => /\.(png|svg)$/.test(name));
  return new Map([
    ...allPages.map((page) => [`manual/${page.url}`, () => manualPage(page, pages)]),
    ...examples.map((example) => [`manual/${example.url}`, () => examplePage(example)]),
    ...images.map((name) => [`manual/${name}`, () => readBytes(`docs/${name}`)]),
    ...downloads.map((name) => [`download/${name}`, () => readBytes(`dist/${name}`)]),
    ['manual/manual.css', stylesheet],
    ['manual/manual.js', () => classicScript('demo/manual/browser/manual.js')],
    ['manual/search-index.js', () => searchIndex(pages.forUsers)],
    ['manual/examples/example.css', () => readBytes('demo/manual/browser/example.css')],
    ['manual/examples/example.js', () => readBytes('demo/manual/browser/example.js')],
    ['manual/icon.svg', () => readBytes('demo/icon.svg')],
    ['manual/LICENSE', () => readBytes('LICENSE')],
  ]);
}
