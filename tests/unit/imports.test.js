import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const withoutEnding = (path) => path.replace(/\.\w+$/, '');

/** For each source file, the source files that it imports, also for their types alone. */
const imports = new Map(
  readdirSync('src', { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [
      withoutEnding(file),
      ts
        .preProcessFile(readFileSync(join('src', file), 'utf8'))
        .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
        .map(({ fileName }) => withoutEnding(join(dirname(file), fileName))),
    ]),
);

test('no source file imports itself by way of others', () => {
  const circles = [];
  const seen = new Set();
  function walk(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of imports.get(file)) walk(next, [...path, file]);
  }
  for (const file of imports.keys()) walk(file, []);
  expect([circles, seen.size > 100]).toEqual([[], true]);
});
