// Puts each example into the page twice, running and as text, so that the two cannot differ.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { purposes } from './examples/index.js';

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
        <h4>${title}</h4>
        <p>${summary}</p>
        <div class="stage">${markup}</div>
      </div>
      <div class="code" dir="ltr">
        <button type="button" class="copy" aria-label="Copy the code of ${title}">Copy</button>
        <pre tabindex="0"><code>${highlight(shown)}</code></pre>
      </div>
    </section>`;
}

const link = ({ name, title }) => `<a href="#example-${name}">${title}</a>`;
const contents = purposes.map(
  ({ heading, examples }) => `<div><b>${heading}</b>${examples.map(link).join('')}</div>`,
);
const sections = () =>
  purposes.map(({ heading, examples }) => `<h3>${heading}</h3>${examples.map(section).join('')}`);

export function examplesPlugin() {
  return {
    name: 'detent-examples',
    transformIndexHtml: {
      order: 'pre',
      handler: (page) =>
        page
          .replace('<!-- showcase -->', () => read('showcase.html'))
          .replace(
            '<!-- examples -->',
            () =>
              `<nav class="contents" aria-label="Examples">${contents.join('')}</nav>${sections().join('')}`,
          ),
    },
  };
}
