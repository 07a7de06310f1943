// Puts each example into the page twice, running and as text, so that the two cannot differ.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { examples } from './examples/index.js';

const pathOf = (file) => join(import.meta.dirname, 'examples', file);
const read = (file) => readFileSync(pathOf(file), 'utf8');
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Picks out what is Detent's in the markup. */
const highlight = (code) =>
  escape(code.trim()).replace(/data-range[\w-]*|--range-[\w-]+/g, '<mark>$&</mark>');

function section({ name, title, summary }) {
  const markup = read(`${name}.html`);
  const shown = existsSync(pathOf(`${name}.jsx`)) ? read(`${name}.jsx`) : markup;
  return `
    <section class="example" id="example-${name}">
      <div>
        <h3>${title}</h3>
        <p>${summary}</p>
        <div class="stage">${markup}</div>
      </div>
      <div class="code" dir="ltr">
        <button type="button" class="copy" aria-label="Copy the code of ${title}">Copy</button>
        <pre tabindex="0"><code>${highlight(shown)}</code></pre>
      </div>
    </section>`;
}

const links = examples.map(({ name, title }) => `<a href="#example-${name}">${title}</a>`);
const contents = `<nav class="contents" aria-label="Examples">${links.join('')}</nav>`;

export function examplesPlugin() {
  return {
    name: 'detent-examples',
    transformIndexHtml: {
      order: 'pre',
      handler: (page) =>
        page
          .replace('<!-- showcase -->', () => read('showcase.html'))
          .replace('<!-- examples -->', () => contents + examples.map(section).join('')),
    },
  };
}
