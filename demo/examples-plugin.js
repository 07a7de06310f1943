// Fills the home page's placeholders. Each example goes in twice, running and as code, so that the
// two cannot differ.
import { codeBlock } from './code-block.js';
import { readExample, sourceOf } from './example-source.js';
import { purposes } from './examples/index.js';
import { needsNote, needsOfExample } from './needs.js';

const noteFor = (name) => needsNote(needsOfExample(name), 'download/');

function codeOf(name, label) {
  const { code, language } = sourceOf(name);
  return codeBlock(code, language, { label });
}

const section = ({ name, title, summary }) => `
  <section class="example" id="example-${name}">
    <div>
      <h4>${title}</h4>
      <p>${summary}</p>
      <div class="stage">${readExample(`${name}.html`)}</div>
    </div>
    <div>${codeOf(name, `Copy the code of ${title}`)}${noteFor(name)}</div>
  </section>`;

function allExamples() {
  const link = ({ name, title }) => `<a href="#example-${name}">${title}</a>`;
  const contents = purposes.map(
    ({ heading, examples }) => `<div><b>${heading}</b>${examples.map(link).join('')}</div>`,
  );
  const sections = purposes.map(
    ({ heading, examples }) => `<h3>${heading}</h3>${examples.map(section).join('')}`,
  );
  return `<nav class="contents" aria-label="Examples">${contents.join('')}</nav>${sections.join('')}`;
}

const placeholders = {
  'first page': () => codeOf('first-page', 'Copy the whole page'),
  showcase: () => readExample('showcase.html'),
  'showcase needs': () => noteFor('showcase'),
  install: () =>
    codeBlock('npm install git+file:///path/to/detent', 'sh', { label: 'Copy the command' }),
  examples: allExamples,
  'theme code': () => codeBlock('', 'html', { label: 'Copy the theme', id: 'theme-code' }),
};

export function examplesPlugin() {
  return {
    name: 'detent-examples',
    transformIndexHtml: {
      order: 'pre',
      handler: (page) =>
        page.replace(/<!-- ([a-z ]+) -->/g, (comment, name) => placeholders[name]?.() ?? comment),
    },
  };
}
