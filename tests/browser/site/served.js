import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inject } from 'vitest';
import { serve } from '../../drivers/server.js';

export const outDir = inject('siteFolder');
export const server = await serve(outDir);

server.put('/probe.js', await readFile('tests/browser/probe.js'));
server.put('/axe.js', await readFile('node_modules/axe-core/axe.min.js'));

/** Serves a page of the site with the tests' probe and axe in it, and returns its URL. */
export async function probed(path) {
  const html = await readFile(join(outDir, path), 'utf8');
  const scripts = '<script src="/probe.js"></script><script src="/axe.js"></script>';
  return server.put(`/${path}`, html.replace('<title>', `${scripts}$&`));
}
