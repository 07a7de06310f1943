// Which of the site's downloads each example needs. tests/browser/site/needs.test.js finds that out
// by running the examples, and writes needs.json.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceOf } from './example-source.js';

export const smallPair = ['lite.css', 'detent.lite.js'];
export const fullPair = ['detent.css', 'detent.auto.js'];

/** Stands in for the list of files of an example that imports the package. */
export const bundler = 'bundler';

export const importsPackage = (code) => /\b(from|import) ['"]detent\b/.test(code);

const read = (path) => readFileSync(join(import.meta.dirname, path), 'utf8');

/** The key holds a hash of the code, so an edited example has no entry rather than a wrong one. */
export const keyOf = (path, code) =>
  `${path} ${createHash('sha256').update(code.trim()).digest('hex').slice(0, 8)}`;

/** Returns the files for a block of code in a file such as `docs/forms.md`, or undefined. */
export function needsOfBlock(markdownPath, code) {
  if (importsPackage(code)) return [bundler];
  return JSON.parse(read('needs.json'))[keyOf(markdownPath, code)];
}

/** Returns the files for an example in demo/examples/, or undefined. */
export function needsOfExample(name) {
  const { path, code } = sourceOf(name);
  return needsOfBlock(path, code);
}

/** Returns the note's HTML, which is empty if `files` is undefined. `downloadsUrl` is the downloads' folder. */
export function needsNote(files, downloadsUrl) {
  if (!files) return '';
  if (files.includes(bundler)) {
    return '<p class="needs"><b>Needs a bundler:</b> install the package, and import <code>detent/style.css</code></p>';
  }
  const folder = downloadsUrl.replace(/\/?$/, '/');
  const links = files.map((file) => `<a href="${folder}${file}" download>${file}</a>`);
  const isSmall = smallPair.every((file) => files.includes(file));
  const verdict = isSmall ? 'The small pair is enough' : 'Needs the full pair';
  const extras = links.length > 2 ? `, plus ${links.slice(2).join(', ')}` : '';
  return `<p class="needs"><b>${verdict}:</b> ${links.slice(0, 2).join(' and ')}${extras}</p>`;
}
