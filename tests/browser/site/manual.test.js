import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectNear, usePage } from '../harness.js';
import { sampled } from '../sampling.js';
import {
  allPages,
  axeFindings,
  contributorPages,
  misfitFrames,
  scrollAndClick,
  userPages,
} from './manual-pages.js';
import { outDir, readSiteFile, serveSite } from './served.js';

const page = usePage();
const { probed } = await serveSite();

const open = async (url) => page.visit(await probed(`manual/${url}`, ''));
const hrefs = (selector) => page.run((all) => $$(all).map((a) => a.getAttribute('href')), selector);
const urlsOf = (pages) => pages.map(({ url }) => url);

test('every file of docs/ is a page with unique ids, and every link leads somewhere', async () => {
  const faults = [];
  for (const path of ['index.html', ...allPages.map(({ url }) => `manual/${url}`)]) {
    const html = await readSiteFile(path);
    for (const [, href] of html.matchAll(/<(?:a|img|iframe) [^>]*?(?:href|src)="([^":]+)"/g)) {
      const { pathname, hash } = new URL(href, `http://site/${path}`);
      const exists = existsSync(join(outDir, pathname));
      if (!exists || (hash && !(await readSiteFile(pathname)).includes(` id="${hash.slice(1)}"`)))
        faults.push(`${path} links to ${href}`);
    }
    const ids = [...html.matchAll(/<\w[^<>]* id="([^"]+)"/g)].map(([, id]) => id);
    const repeated = ids.filter((id, index) => ids.indexOf(id) !== index);
    faults.push(...repeated.map((id) => `${path} repeats #${id}`));
  }
  expect(faults).toEqual([]);
});

test("the navigation follows the README's table, and the footer has the contributors' pages", async () => {
  const [, previous, current, next] = urlsOf(userPages);
  await open(current);
  expect(await hrefs('#manual-pages a')).toEqual(urlsOf(userPages));
  expect(await page.texts('#manual-pages a')).toHaveLength(userPages.length);
  expect(await hrefs('[aria-current=page]')).toEqual([current]);
  expect(await hrefs('.neighbours a')).toEqual([previous, next]);
  expect(urlsOf(contributorPages)).toContain('architecture.html');
  expect((await hrefs('footer nav a')).sort()).toEqual(urlsOf(contributorPages).sort());
});

test.each(sampled(allPages, 0.15))(
  '$url shows its code and runs its examples, with no warning and nothing for axe, light or dark',
  async ({ url, blocks, examples }) => {
    const html = await readSiteFile(`manual/${url}`);
    for (const [, src] of html.matchAll(/<iframe src="([^"]+)"/g))
      await probed(`manual/${src}`, '');
    await open(url);
    expect(await page.run(() => $$('.copy + pre').map((pre) => pre.textContent))).toEqual(blocks);
    expect(await page.run(() => $$('iframe ~ .code pre').map((pre) => pre.textContent))).toEqual(
      examples,
    );
    await expect.poll(() => misfitFrames(page)).toEqual([]);
    const inFrames = await page.run(() =>
      $$('iframe').map(({ contentWindow: { $$, warnings } }) => ({
        hasSlider: $$('[type=range]').length > 0,
        emptyOutputs: $$('output').filter(({ value }) => !value).length,
        warnings,
      })),
    );
    expect(inFrames).toEqual(
      examples.map(() => ({ hasSlider: true, emptyOutputs: 0, warnings: [] })),
    );

    expect(await axeFindings(page, { rules: { 'target-size': { enabled: true } } })).toEqual([]);
    // The switch is remembered, so pages take turns to start dark. Only these rules depend on it.
    await page.click('#dark');
    expect(await axeFindings(page, { runOnly: ['color-contrast', 'link-in-text-block'] })).toEqual(
      [],
    );
  },
);

test('a long page lists its sections, and a click goes to one', async () => {
  await open('reference.html');
  expect(await page.texts('nav.sections a')).toEqual(await page.texts('main :is(h2, h3)'));
  expect(await page.texts('details.sections summary')).toEqual([]);
  await page.click('nav.sections [href="#tokens"]');
  expectNear((await page.box('#tokens')).top, 24);
  expect((await page.box('nav.sections')).top).toBeGreaterThan(0);
});

test('a heading links to itself', async () => {
  await open('reference.html');
  await scrollAndClick(page, '#events + a');
  expect(await page.run(() => [location.hash, $('#events + a').ariaLabel])).toEqual([
    '#events',
    'Link to “Events”',
  ]);
});

test('the first link skips the navigation', async () => {
  await open('reference.html');
  await page.focus('a');
  await page.press('Enter', 'Tab');
  expect(await page.run(() => document.activeElement.matches('main *'))).toBe(true);
});

test('code is highlighted, in other colours when dark, and stays left to right', async () => {
  await open('react.html');
  const colours = () =>
    page.run(() => [...new Set($$('pre span[style]').map((one) => getComputedStyle(one).color))]);
  const before = await colours();
  await page.click('#dark');
  expect(before.length).toBeGreaterThan(3);
  expect((await colours()).filter((colour) => before.includes(colour))).toEqual([]);
  await page.change(() => void (document.dir = 'rtl'));
  expect(await page.run(() => getComputedStyle($('pre')).direction)).toBe('ltr');
});

const [{ blocks: readmeBlocks }] = userPages;

test('Copy puts the code on the clipboard, and says so', async () => {
  await open('index.html');
  await scrollAndClick(page, '.copy');
  await expect.poll(() => page.texts('#copy-status')).toEqual(['Copied to the clipboard.']);
  expect(await page.run(() => [$('.copy').textContent, $('#copy-status').ariaLive])).toEqual([
    'Copied',
    'polite',
  ]);
  await page.run(() => document.body.appendChild(document.createElement('textarea')).focus());
  await page.press(`${process.platform === 'darwin' ? 'Meta' : 'Control'}+v`);
  await expect.poll(() => page.run(() => $('textarea').value)).toBe(readmeBlocks[0]);
});

test('with no clipboard, Copy selects the code, and says so', async () => {
  await open('index.html');
  await page.run(() => void Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await scrollAndClick(page, '.copy');
  expect(await page.run(() => String(getSelection()).trim())).toBe(readmeBlocks[0]);
  expect(await page.texts('#copy-status')).toEqual([expect.stringContaining('selected')]);
});
