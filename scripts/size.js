// Prints the gzipped sizes, and fails when one passes its ceiling.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { minified } from './bundle.js';

async function core() {
  const folder = mkdtempSync(join(tmpdir(), 'detent-size-'));
  const entry = join(folder, 'core.js');
  writeFileSync(
    entry,
    `export { enhance, observe } from ${JSON.stringify(resolve('dist/index.js'))};`,
  );
  return minified(entry, 'es').finally(() => rmSync(folder, { recursive: true }));
}

// A part that is over its budget has a ceiling just above its size, so that it cannot grow unseen.
const parts = [
  { name: 'enhance and observe', code: await core(), budget: 5500, ceiling: 13_200 },
  {
    name: 'detent.auto.js',
    code: readFileSync('dist/detent.auto.js'),
    budget: 9900,
    ceiling: 19_600,
  },
  { name: 'detent.css', code: readFileSync('dist/detent.css'), budget: 3000 },
];

for (const { name, code, budget, ceiling = budget } of parts) {
  const size = gzipSync(code, { level: 9 }).length;
  const verdict =
    size > budget ? `OVER its budget of ${budget}; ceiling ${ceiling}` : `budget ${budget}`;
  console.log(`${name}: ${size} bytes gzipped (${verdict})`);
  if (size > ceiling) process.exitCode = 1;
}
