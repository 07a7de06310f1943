// Makes the site's manual from docs/, with the README as its first page, and offers the built files.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Marked } from 'marked';

const bytesOf = (path) => readFileSync(join(import.meta.dirname, '..', path));
const read = (path) => String(bytesOf(path));

/** The README's table gives the pages, their titles and their order. */
const contents = () => [
  { name: 'index', title: 'Overview', source: 'README.md' },
  ...[...read('README.md').matchAll(/^\| \[(.+?)\]\(((?:docs\/)?([\w-]+)\.md)\)/gm)].map(
    ([, title, source, name]) => ({ name, title, source }),
  ),
];

/** As GitHub makes them, so that links work in both places. */
const slugOf = (text) =>
  text
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-');

const markdown = new Marked({
  walkTokens(token) {
    if (token.type !== 'link' && token.type !== 'image') return;
    token.href = token.href
      .replace(/^(docs|\.\.)\//, '')
      .replace(/^README/, 'index')
      .replace(/\.md(?=#|$)/, '.html');
  },
  renderer: {
    // An example runs above its code. The page has its own head, and has loaded Detent already.
    code({ lang, text }) {
      if (lang !== 'html') return false;
      const running = text.replace(/^.*<body>/s, '').replace(/^<(link|script .*src=).*$/gm, '');
      const shown = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      return `<div class="stage">${running}</div><pre><code>${shown}</code></pre>`;
    },
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${slugOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
  },
});

function pageOf({ name, title, source }) {
  const links = contents().map(
    (page) =>
      `<a href="${page.name}.html"${page.name === name ? ' aria-current="page"' : ''}>${page.title}</a>`,
  );
  // What scrolls sideways must take the focus, for the keyboard.
  const text = markdown.parse(read(source)).replace(/<(pre|table)>/g, '<$1 tabindex="0">');
  return `<!doctype html><html lang="en"><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title} · Detent</title><link rel="icon" href="icon.svg"><link rel="stylesheet" href="manual.css">
    <link rel="stylesheet" href="../download/detent.css"><link rel="stylesheet" href="../download/looks.css">
    <link rel="stylesheet" href="../download/charts.css">
    <script defer src="../download/detent.auto.js"></script><script defer src="../download/detent.charts.js"></script>
    <header class="bar"><a class="brand" href="../index.html"><img src="icon.svg" alt="" width="24" height="24"> Detent</a>
    <nav aria-label="Site"><a href="../index.html#examples">Examples</a><a href="../index.html#themes">Themes</a><a href="index.html">Manual</a></nav></header>
    <div class="manual"><nav aria-label="Manual">${links.join('')}</nav><main>${text}</main></div>`;
}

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

const files = () => ({
  ...Object.fromEntries(contents().map((page) => [`manual/${page.name}.html`, pageOf(page)])),
  ...Object.fromEntries(downloads.map((name) => [`download/${name}`, read(`dist/${name}`)])),
  'manual/manual.css': read('demo/base.css') + read('demo/manual.css'),
  'manual/icon.svg': read('demo/icon.svg'),
  'manual/sliders.png': bytesOf('docs/sliders.png'),
  'manual/LICENSE': read('LICENSE'),
});

const types = {
  html: 'text/html',
  css: 'text/css',
  js: 'text/javascript',
  svg: 'image/svg+xml',
  png: 'image/png',
};

export function manualPlugin() {
  return {
    name: 'detent-manual',
    configureServer({ middlewares }) {
      middlewares.use(({ url }, response, next) => {
        const file = /^\/(manual|download)\//.test(url) && files()[url.slice(1)];
        if (!file) return next();
        response.setHeader('content-type', types[url.split('.').at(-1)] ?? 'text/plain').end(file);
      });
    },
    generateBundle() {
      for (const [fileName, source] of Object.entries(files())) {
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
  };
}
