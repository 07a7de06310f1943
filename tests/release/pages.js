// The pages that are compared: the release's own host pages and examples, and the apps in apps/.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { apps } from './apps/index.js';
import { release } from './sides.js';

const read = (path) => readFileSync(path, 'utf8');
const htmlIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.html'))
    .map((name) => `${folder}/${name}`);

/** What every page starts with. `<!--head-->` and `<!--end-->` are for what a visit adds. */
const frame = (body, head = '') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Example</title><!--head-->${head}
  <body style="width:480px;margin:40px;font:16px 'DejaVu Sans'">${body}<!--end-->`;

/** Markup that the release's manual leaves to the full pair. */
const needsFullPair = [
  /data-range-(?!labels|ticks|snap|format|template)/,
  /data-range-format="(date|month|time|clock|duration)/,
  /detent-(row|in-place|bar|pill|fader|hairline|dots)|gradient:|Detent\./,
];
const suitsSmallPair = (markup) => !needsFullPair.some((sign) => sign.test(markup));

function example(path) {
  const name = `example ${basename(path, '.html')}`;
  const markup = read(path);
  const withoutApp = markup.replace(/<script[^>]*react\.jsx"><\/script>/, '');
  if (withoutApp !== markup) {
    const entry = `${release}/demo/examples/react.jsx`;
    return { name, html: frame(withoutApp), entry, isReact: true };
  }
  const html = frame(markup.includes('<form') ? markup : `<form>${markup}</form>`);
  return { name, html, isAlsoSmall: suitsSmallPair(markup) };
}

function host(path) {
  const html = read(path)
    .replace('</head>', '<!--head-->$&')
    .replace('<body', '$& data-range')
    .replace('</body>', '<!--end-->$&');
  return { name: `host ${basename(path, '.html')}`, html, isAlsoSmall: suitsSmallPair(html) };
}

function app({ name, library, entry, ...more }) {
  const folder = 'tests/release/apps';
  const body = entry ? `<main data-app="${name}"></main>` : read(`${folder}/${name}.html`);
  const head = library && `<script defer src="/node_modules/${library}"></script>`;
  return {
    name: `app ${name}`,
    html: frame(body, head),
    entry: entry && `${folder}/${entry}`,
    ...more,
  };
}

const withFullPair = (page) => ({ ...page, pair: 'full' });

export const hasSmallPair = existsSync(`${release}/dist/detent.lite.js`);

export const releasedPages = [
  ...htmlIn(`${release}/tests/hosts`).map(host),
  ...htmlIn(`${release}/demo/examples`).map(example),
].map(withFullPair);

export const appPages = apps.map(app).map(withFullPair);

export const smallPages = [...releasedPages, ...appPages]
  .filter(({ isAlsoSmall }) => isAlsoSmall)
  .map((page) => ({ ...page, name: `small pair: ${page.name}`, pair: 'small' }));
