import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { isStale } from '../fresh-build.js';

let root;

/** Writes a file, and dates it and its folder that many seconds after 1970. */
function write(name, seconds) {
  const path = join(root, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, '');
  for (const each of [path, dirname(path)]) utimesSync(each, seconds, seconds);
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'detent-build-'));
  for (const source of ['src/core/a.ts', 'src/index.ts', 'styles/a.css']) write(source, 10);
  write('dist/detent.css', 20);
  write('dist/index.js', 30);
  write('integrations/streamlit/frontend/slider.js', 40);
});
afterEach(() => rmSync(root, { recursive: true }));

test.each([
  ['a script is edited', () => write('src/core/a.ts', 50)],
  ['a stylesheet is edited while the build runs', () => write('styles/a.css', 25)],
  ['a source is deleted', () => rmSync(join(root, 'src/core/a.ts'))],
  ['a later build stops halfway', () => write('dist/detent.css', 50)],
  ['it is removed', () => rmSync(join(root, 'dist'), { recursive: true })],
])('dist/ is stale once %s', (_, change) => {
  write('tests/a.test.js', 50);
  expect(isStale(root)).toBe(false);
  change();
  expect(isStale(root)).toBe(true);
});
