import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const modules = join(import.meta.dirname, '../../node_modules');
const program = join(modules, '.cache/chromium-121');

/** Unpacks the Chromium 121 that `@sparticuz/chromium` holds. It is built for Linux on x64. */
export function oldChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'Chromium 121 runs only on Linux x64. Elsewhere, choose projects with --project.',
    );
  }
  if (!existsSync(program)) {
    const packed = readFileSync(join(modules, '@sparticuz/chromium/bin/chromium.br'));
    const draft = `${program}.${process.pid}`;
    mkdirSync(join(modules, '.cache'), { recursive: true });
    writeFileSync(draft, brotliDecompressSync(packed), { mode: 0o755 });
    try {
      // Another worker may already run its copy, and Chromium dies if a rename replaces its file.
      linkSync(draft, program);
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    } finally {
      rmSync(draft);
    }
  }
  return program;
}
