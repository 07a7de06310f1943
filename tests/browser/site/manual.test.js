import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { usePage } from '../harness.js';
import { outDir, probed } from './served.js';

const page = usePage();

test('the manual has every page of docs/, and every link in it and to an example leads somewhere', async () => {
  const pages = ['CONTRIBUTING.md', ...(await readdir('docs'))]
    .filter((file) => file.endsWith('.md'))
    .map((file) => file.replace('.md', '.html'));
  const broken = [];
  for (const path of ['index.html', ...['index.html', ...pages].map((name) => `manual/${name}`)]) {
    const html = await readFile(join(outDir, path), 'utf8');
    for (const [, href] of html.matchAll(/<(?:a|img) [^>]*?(?:href|src)="([^":]+)"/g)) {
      const { pathname, hash } = new URL(href, `http://site/${path}`);
      const target = await readFile(join(outDir, pathname), 'utf8').catch(() => undefined);
      if (!target?.includes(hash && `id="${hash.slice(1)}"`)) broken.push(`${path}: ${href}`);
    }
  }
  expect(broken).toEqual([]);
});

test.each([
  'index',
  'start',
  'values',
  'forms',
  'controls',
  'styling',
  'charts',
  'filter',
  'existing-sites',
  'from-nouislider',
])(
  "the manual's examples run on its page %s, with no warning and nothing for axe",
  async (name) => {
    await page.visit(await probed(`manual/${name}.html`));
    const found = await page.run(async () => [
      $$('.stage').length > 0 && $$('.stage').every((stage) => stage.querySelector('[type=range]')),
      $$('.stage output').filter(({ value }) => !value).length,
      (await window.axe.run('.stage')).violations.map(({ id }) => id),
    ]);
    expect([found, await page.warnings()]).toEqual([[true, 0, []], []]);
  },
);

