// Prints the gzipped sizes, and fails when one passes its limit.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { oneFile } from './bundle.js';

/** What an app's bundler keeps of an entry for these exports. React itself is left out. */
async function bundled(names, file) {
  const folder = mkdtempSync(join(tmpdir(), 'detent-size-'));
  const entry = join(folder, 'entry.js');
  writeFileSync(entry, `export { ${names} } from ${JSON.stringify(resolve('dist', file))};`);
  return oneFile(entry, 'es').finally(() => rmSync(folder, { recursive: true }));
}

// Each limit is at most 2% above the size that docs/performance.md gives, so that a small change does not fail here.
const parts = [
  ['detent.lite.js', readFileSync('dist/detent.lite.js'), 12_450],
  ['lite.css', readFileSync('dist/lite.css'), 5950],
  ['detent.lazy.js', readFileSync('dist/detent.lazy.js'), 15_700],
  ['enhance and observe', await bundled('enhance, observe', 'index.js'), 24_550],
  ['Range from detent/react/core', await bundled('Range', 'react-core.js'), 29_600],
  [
    'Range and RangeGroup from detent/react',
    await bundled('Range, RangeGroup', 'react.js'),
    53_000,
  ],
  ['detent.auto.js', readFileSync('dist/detent.auto.js'), 45_950],
  ['detent.css', readFileSync('dist/detent.css'), 10_950],
];

for (const [name, code, limit] of parts) {
  const size = gzipSync(code, { level: 9 }).length;
  console.log(`${name}: ${size} bytes gzipped (${size > limit ? 'OVER its ' : ''}limit ${limit})`);
  if (size > limit) process.exitCode = 1;
}
