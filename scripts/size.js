// Prints the gzipped sizes, and fails when one passes its limit.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { minified } from './bundle.js';

async function enhanceAndObserve() {
  const folder = mkdtempSync(join(tmpdir(), 'detent-size-'));
  const entry = join(folder, 'core.js');
  writeFileSync(
    entry,
    `export { enhance, observe } from ${JSON.stringify(resolve('dist/index.js'))};`,
  );
  return minified(entry, 'es').finally(() => rmSync(folder, { recursive: true }));
}

/** A module and all that it imports before it runs. */
function withImports(path, found = new Map()) {
  const code = readFileSync(path, 'utf8');
  found.set(path, code);
  for (const [, other] of code.matchAll(/(?:from|import)"(\.[^"]+)"/g)) {
    withImports(join(dirname(path), other), found);
  }
  return [...found.values()];
}

const parts = [
  ['detent.lazy.js, for a plain slider', withImports('dist/detent.lazy.js'), 13_000],
  ['enhance and observe', [await enhanceAndObserve()], 17_600],
  ['detent.auto.js', [readFileSync('dist/detent.auto.js')], 26_300],
  ['detent.css', [readFileSync('dist/detent.css')], 5700],
];

for (const [name, files, limit] of parts) {
  const size = files.reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length, 0);
  console.log(`${name}: ${size} bytes gzipped (${size > limit ? 'OVER its ' : ''}limit ${limit})`);
  if (size > limit) process.exitCode = 1;
}
