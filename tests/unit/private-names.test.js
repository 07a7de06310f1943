// Keeps docs/private-names.md in step with the code, in both directions.
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read, readAll } from '../read.js';

const found = (text, pattern) => [...new Set(text.match(pattern))].sort();

const page = read('docs/private-names.md');
const [script, styles] = [readAll('src'), readAll('styles')];

function namesUnder(heading) {
  const [section] = page.split(`## ${heading}\n`)[1].split('\n## ');
  return found(found(section, /^\| `.*?\|/gm).join(), /(?<=`)[\w-]+(?=`)/g);
}

test('it lists the private attributes', () => {
  expect(namesUnder('Attributes')).toEqual(found(script + styles, /(?<=data-detent-)[a-z-]+/g));
});

test('it lists the properties that the script sets', () => {
  const inStyles = found(styles, /(?<=var\(\s*--detent-)[a-z-]+/g);
  expect(namesUnder('Properties that the script sets')).toEqual(inStyles);
});

test("it names each of the stylesheet's own properties that the script uses", () => {
  expect(found(script, /--_[a-z-]+/g)).toEqual(found(page, /--_[a-z-]+/g));
});

test('the files that it and the architecture name are there', () => {
  const paths = found(page + read('docs/architecture.md'), /(?<=`)[\w/-]+\/[\w-]+\.(ts|css)(?=`)/g);
  const isThere = (path) => ['', 'src/', 'styles/'].some((folder) => existsSync(folder + path));
  expect(paths.filter((path) => !isThere(path))).toEqual([]);
});
