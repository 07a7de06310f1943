// Pastes the examples of the home page and the manual into blank pages, as a visitor would.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceOf } from '../../../demo/example-source.js';
import { importsPackage } from '../../../demo/needs.js';
import { tagFor } from '../../../demo/theme-code.js';
import { blocksIn } from '../code-blocks.js';
import { outDir, server } from './served.js';

export const regenerate = 'npx vitest run --project chromium-site /needs.test -u';

const namesIn = (folder, extension) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(extension))
    .sort()
    .map((file) => file.slice(0, -extension.length));

/** Every example that should work with no bundler. */
export const pastable = [
  ...namesIn('demo/examples', '.html')
    .map(sourceOf)
    .map((source) => ({ where: source.path, ...source })),
  ...['README.md', ...namesIn('docs', '.md').map((name) => `docs/${name}.md`)]
    .flatMap(blocksIn)
    .filter(({ language }) => language === 'html'),
].filter(({ code }) => /type=["']?range/.test(code) && !importsPackage(code));

export const downloads = Object.fromEntries(
  readdirSync(join(outDir, 'download')).map((file) => [
    file,
    readFileSync(join(outDir, 'download', file)),
  ]),
);

const loadingTag = /<link [^>]*href="([^"]+)"[^>]*>|<script [^>]*src="([^"]+)"[^>]*><\/script>/g;

/** The files that the code's own tags load. */
export const filesLoadedBy = (code) =>
  [...code.matchAll(loadingTag)].map(([, href, src]) => href ?? src);

export const withoutLoadingTags = (code) => code.replace(loadingTag, '');

const headersFor = (file) => ({
  'content-type': file.endsWith('.css') ? 'text/css' : 'text/javascript',
  'cache-control': 'max-age=600',
});

const noCharset = { 'content-type': 'text/html' };
const served = new Set(['/probe.js']);
let pages = 0;

function put(path, body, headers) {
  served.add(path);
  return server.put(path, body, headers);
}

/** Serves the code in a folder that has only these downloads, and adds the tags that it lacks. Returns its URL. */
export function paste(code, files) {
  const folder = `/pasted/${files.join('+')}`;
  for (const file of files) put(`${folder}/${file}`, downloads[file], headersFor(file));
  const tags = files.filter((file) => !filesLoadedBy(code).includes(file)).map(tagFor);
  const head = `<link rel="icon" href="data:,"><script src="/probe.js"></script>${tags.join('')}`;
  const html = `<!doctype html>${head}${code.replace(/^<!doctype html>/i, '')}`;
  return put(`${folder}/${++pages}.html`, html, noCharset);
}

export const frameSize = { width: 480, height: 800 };

/** Opens the page that holds the frames. A frame inherits its parent's charset, so this has none either. */
export function openFrameHolder(page) {
  const style = `body { display: flex; margin: 0 } iframe { border: 0 }`;
  const html = `<!doctype html><link rel="icon" href="data:,"><style>${style}</style><body>`;
  return page.visit(put('/pasted/frames.html', html, noCharset));
}

/** Loads the URLs in frames side by side, which is quicker than visiting each. Returns the paths that were not found. */
export async function loadFrames(page, urls) {
  const before = server.requests.length;
  await page.run(
    async (sources, size) => {
      const frames = sources.map((src) =>
        Object.assign(document.createElement('iframe'), { src, ...size }),
      );
      const loads = frames.map((frame) => new Promise((done) => (frame.onload = done)));
      document.body.replaceChildren(...frames);
      await Promise.all(loads);
      await Promise.all(frames.map((frame) => frame.contentWindow.atRest()));
    },
    urls,
    frameSize,
  );
  return server.requests.slice(before).filter((path) => !served.has(path));
}

/** Returns a frame's errors and warnings so far, and clears them. */
export const takeComplaints = (page, index) =>
  page.run((frame) => {
    const { errors, warnings } = frames[frame];
    return [...errors.splice(0), ...warnings.splice(0).map(({ text }) => text)];
  }, index);
