// The pages that are compared: the release's own host pages and examples, and a host page in React.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { bundle } from '../../scripts/bundle.js';
import { built } from '../built.js';
import { server } from '../browser/harness.js';

const read = (path) => readFileSync(path, 'utf8');
const htmlIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.html'))
    .map((name) => `${folder}/${name}`);

/** What every page starts with. `<!--head-->` and `<!--end-->` are for what a visit adds. */
const frame = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Example</title><!--head-->
  <body style="width:480px;margin:40px;font:16px 'DejaVu Sans'">${body}<!--end-->`;

function example(path) {
  const markup = read(path).replace('/examples/react.jsx', 'example.js');
  const html = frame(/<form|example\.js/.test(markup) ? markup : `<form>${markup}</form>`);
  return { name: basename(path), html, isReact: markup.includes('example.js') };
}

function host(path) {
  const html = read(path)
    .replace('</head>', '<!--head-->$&')
    .replace('<body', '$& data-range')
    .replace('</body>', '<!--end-->$&');
  return { name: `host ${basename(path)}`, html };
}

export const pagesOf = (release) => [
  ...htmlIn(`${release}/tests/hosts`).map(host),
  ...htmlIn(`${release}/demo/examples`).map(example),
  {
    name: 'host in React',
    html: frame('<div id="app"></div><script type="module" src="host.js"></script>'),
    isReact: true,
  },
];

async function bundled(entry, react) {
  const alias = [{ find: 'detent/react', replacement: react }];
  const [{ output }] = await bundle({ entry, formats: ['es'] }, { minify: false }, { alias });
  return output[0].code;
}

/**
 * Serves what the pages need of one build, under `/<side>/`. `folder` is a built commit, or nothing
 * for the checkout. Gives the tags that load it.
 */
export async function serveBuild(side, folder, release) {
  const fileOf = (name) => (folder ? resolve(folder, 'dist', name) : built(name));
  const react = await fileOf('react.js');
  server.put(`/${side}/host.js`, await bundled('tests/release/react-host.js', react));
  server.put(`/${side}/example.js`, await bundled(`${release}/demo/examples/react.jsx`, react));
  server.put('/examples/made-up.js', read(`${release}/demo/examples/made-up.js`));
  const dist = folder ? `/${folder}/dist` : '/dist';
  return {
    styles: ['detent', 'looks', 'charts']
      .map((name) => `<link rel="stylesheet" href="${dist}/${name}.css">`)
      .join(''),
    scripts: ['auto', 'charts']
      .map((name) => `<script defer src="${dist}/detent.${name}.js"></script>`)
      .join(''),
  };
}
