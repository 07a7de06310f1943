// Keeps docs/reference.md in step with the code, in both directions.
import { expect, test } from 'vitest';
import { features as allFeatures } from '../../src/all.ts';
import { attributeOf } from '../../src/core/slider/option-names.ts';
import { rules } from '../../src/core/slider/options.ts';
import { catalog } from '../../src/features/catalog.ts';
import * as core from '../../src/index.ts';
import { read, readAll } from '../read.js';

const found = (text, pattern) =>
  new Set([...text.matchAll(pattern)].map((hit) => hit[1] ?? hit[0]));

const reference = read('docs/reference.md');
const scripts = readAll('src');
const styles = readAll('styles');
const { exports } = JSON.parse(read('package.json'));

/** The rows of the table under a heading: for each cell, the code in it. */
function tableUnder(heading) {
  const [table] = reference.split(`# ${heading}\n`)[1].match(/(^\|.*\n)+/m);
  const rows = table.trim().split('\n').slice(2);
  return rows.map((row) =>
    row
      .split('|')
      .slice(1)
      .map((cell) => [...found(cell, /`(.*?)`/g)]),
  );
}
const firstColumn = (heading) => tableUnder(heading).flatMap(([names]) => names);

const inCore = [undefined, 'formats', 'scale', 'snap'];
const modules = import.meta.glob('../../src/features/*/index.ts', { eager: true });
const features = Object.entries(modules).map(([path, module]) => {
  const name = path.split('/').at(-2);
  return [name, module[name]];
});

test('the catalog has the options of every feature', () => {
  const options = features.map(([name, feature]) => [
    name,
    Object.keys(feature.rules ?? {}).sort(),
  ]);
  const listed = Object.entries(catalog).map(([name, entry]) => [name, entry.options.toSorted()]);
  expect(features.map(([, feature]) => feature.name)).toEqual(features.map(([name]) => name));
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(options));
});

test('detent/all has the features of the catalog, in its order', () => {
  expect(allFeatures.map(({ name }) => name)).toEqual(Object.keys(catalog));
});

test('lists every option, with its attribute and its entry', () => {
  const rowsFor = (options, entry) =>
    Object.keys(options ?? {})
      .filter((name) => name !== 'renderMark')
      .map((name) => [[attributeOf(name)], [name], inCore.includes(entry) ? [] : [entry]]);
  expect(new Set(tableUnder('Attributes').map((cells) => cells.slice(0, 3)))).toEqual(
    new Set([...rowsFor(rules), ...features.flatMap(([name, one]) => rowsFor(one.rules, name))]),
  );
});

test('lists the options that the types have, and editors are told of them and of the tokens', () => {
  const { globalAttributes } = JSON.parse(read('dist/detent.html-data.json'));
  const { properties } = JSON.parse(read('dist/detent.css-data.json'));
  const around = ['', '-group', '-for', '-strict', '-action', '-side'].map(
    (end) => `data-range${end}`,
  );
  expect(new Set(globalAttributes.map(({ name }) => name))).toEqual(
    new Set([...firstColumn('Attributes'), ...around]),
  );
  expect(globalAttributes.find(({ name }) => name === 'data-range-tooltip')).toMatchObject({
    description: expect.stringContaining('bubble'),
    values: [{ name: 'always' }],
  });
  expect(properties.map(({ name }) => name)).toEqual(firstColumn('Tokens'));
});

test('lists every named format', () => {
  expect(new Set(firstColumn('Formats').filter((name) => /^\w+$/.test(name)))).toEqual(
    new Set(features.flatMap(([, feature]) => Object.keys(feature.formats ?? {}))),
  );
});

test('lists every public custom property', () => {
  const property = /--range-[a-z]+(?:-[a-z]+)*/g;
  const listed = [...firstColumn('Tokens'), ...firstColumn('Styling hooks')].join();
  expect(found(listed, property)).toEqual(found(styles + scripts, property));
});

test('names the attributes that the code reads or writes, and no others', () => {
  const attribute = /data-range(?:-[a-z]+)+/g;
  const options = firstColumn('Attributes');
  expect(found(reference, attribute)).toEqual(found(`${styles}${scripts} ${options}`, attribute));
});

test('lists only classes that the stylesheet has', () => {
  const classes = [...firstColumn('Styling hooks'), ...firstColumn('Classes')].filter((name) =>
    name.startsWith('.'),
  );
  // The rules for `.range-scale` name its tag.
  const css = read('dist/scoped.css').replaceAll('range-scale', '.$&') + read('dist/looks.css');
  expect([...found(css, /\.(?:range|detent)[a-z-]*/g)]).toEqual(expect.arrayContaining(classes));
});

test('lists every event', () => {
  expect(new Set(firstColumn('Events'))).toEqual(found(scripts, /\bemit\([^,]+, '([\w-]+)'/g));
});

test('lists every entry, with its exports', async () => {
  const entries = Object.entries(exports).filter(([path]) => !/\*|package/.test(path));
  const listed = new Map(tableUnder('Exports').map(([[entry], names]) => [entry, names]));
  expect(new Set(listed.keys())).toEqual(
    new Set([...entries.map(([path]) => `detent${path.slice(1)}`), 'detent/groups']),
  );
  for (const [path, { default: file }] of entries) {
    if (!file || ['./auto', './lazy'].includes(path)) continue;
    const names = Object.keys(await import(/* @vite-ignore */ `../../${file}`));
    expect(new Set(listed.get(`detent${path.slice(1)}`)), path).toEqual(new Set(names));
  }
});

test('describes each call of the core', () => {
  for (const name of Object.keys(core)) expect(reference).toContain(`| \`${name}(`);
});
