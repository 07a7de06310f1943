// Serves the site that build.js built.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inject } from 'vitest';
import { serve } from '../../drivers/server.js';

export const outDir = inject('siteFolder');

export const readSiteFile = (path) => readFile(join(outDir, path), 'utf8');

/** Each server has its own origin, so its pages start with empty storage. */
export async function serveSite() {
  const server = await serve(outDir);
  server.put('/probe.js', await readFile('tests/browser/probe.js'));
  server.put('/axe.js', await readFile('node_modules/axe-core/axe.min.js'));

  /** Serves a page with the tests' probe in it, and returns its URL. `head` is axe by default. */
  async function probed(path, head = '<script src="/axe.js"></script>') {
    const html = await readSiteFile(path);
    const scripts = `<script src="/probe.js"></script>${head}`;
    return server.put(
      `/${path}`,
      html.replace('<title>', (title) => scripts + title),
    );
  }
  return { server, probed };
}

export const { server, probed } = await serveSite();
