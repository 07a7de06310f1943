// manual.test.js runs every example. These tests are of the frames that hold them.
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { examplePage } from '../../../demo/manual/live-example.js';
import { isLiveExample } from '../../../demo/manual/parse.js';
import { expectNear, usePage } from '../harness.js';
import { allPages, clickInExample, misfitFrames } from './manual-pages.js';
import { outDir, readSiteFile, serveSite } from './served.js';

const page = usePage();
const { server, probed } = await serveSite();

/** Opens the recipes with their first examples replaced by these. */
async function openWith(...examples) {
  for (const [index, code] of examples.entries()) {
    const html = examplePage({ title: 'Example', code });
    const withProbe = html.replace('<title>', '<script src="/probe.js"></script><title>');
    server.put(`/manual/examples/recipes-${index + 1}.html`, withProbe);
  }
  await page.visit(await probed('manual/recipes.html', ''));
  await expect.poll(() => misfitFrames(page)).toEqual([]);
}

test('every live example says which files it needs', async () => {
  for (const { url, examples } of allPages) {
    const notes = (await readSiteFile(`manual/${url}`)).match(/<p class="needs">/g) ?? [];
    expect(notes.length, url).toBe(examples.length);
  }
});

test.each([
  ['html', '<input name="a" type="range">', true],
  ['html', "<input\n  type='range'>", true],
  ['html', '<link rel="stylesheet" href="detent.css">', false],
  ['html', '<style>input[type="range"] { width: 50% }</style>', false],
  ['vue', '<input type="range">', false],
])('a block of %s with %j is live: %s', (lang, text, isLive) => {
  expect(isLiveExample({ lang, text })).toBe(isLive);
});

test('examples may share ids, variables and selectors, and none restyles the manual', async () => {
  const example = (value, style) => `<style>${style}</style>
    <input type="range" id="dark" value="${value}" data-range><output for="dark"></output><p></p>
    <script>const root = document.querySelector('p'); root.append('Value ${value}');</script>`;
  await openWith(example(10, 'p, h1 { display: none }'), example(90, ''));
  const shown = await page.run(() =>
    [0, 1].map((index) => frames[index].document.body.innerText.match(/\w+/g)),
  );
  expect(shown).toEqual([['10'], ['90', 'Value', '90']]);
  expect(await page.texts('h1')).toEqual(['Recipes']);
});

test.each([
  ['its button', '<button name="plan" value="a b">Send</button>', 'size=50&plan=a+b'],
  ['a script', '<button type="button" onclick="form.submit()">Send</button>', 'size=50'],
])('a form submitted by %s stays, and the manual shows its data', async (_, button, query) => {
  await openWith(`<form action="/nowhere"><input type="range" name="size">${button}</form>`);
  await clickInExample(page, 0, 'button');
  await expect
    .poll(() => page.texts('.submitted:not(:empty)'))
    .toEqual([`The form would submit ${query}`]);
  expect(server.requests).not.toContain('/nowhere');
});

test('a frame grows and shrinks with its example', async () => {
  await openWith('<details><summary>More</summary><p style="height: 200px"></details>');
  const height = async () => (await page.box('iframe')).height;
  const folded = await height();
  await clickInExample(page, 0, 'summary');
  await expect.poll(height).toBeGreaterThan(folded + 200);
  await clickInExample(page, 0, 'summary');
  await expect.poll(height).toBe(folded);
});

test('a link to a section under several examples lands on its heading', async () => {
  await page.visit(`${await probed('manual/styling.html', '')}#zones`);
  await expect.poll(() => misfitFrames(page)).toEqual([]);
  await page.rest();
  expectNear((await page.box('#zones')).top, 24, 3);
});

test('from file://, the frames are shown, and take the heights that they have on a server', async () => {
  const heights = () =>
    page.run(() => [...document.querySelectorAll('iframe')].map(({ style }) => style.height));
  await page.visit(await probed('manual/filter.html', ''));
  await expect.poll(() => misfitFrames(page)).toEqual([]);
  const served = await heights();
  await page.visit(pathToFileURL(`${outDir}/manual/filter.html`).href);
  await expect.poll(heights).toEqual(served);
});
