import { expect, test } from 'vitest';
import { expectNear, usePage } from '../harness.js';
import { sampled } from '../sampling.js';
import { allPages, axeFindings, misfitFrames, userPages } from './manual-pages.js';
import { serveSite } from './served.js';

const page = usePage();
const { server } = await serveSite();

/** Not every browser's window can be this narrow, so a frame is. `$` and `$$` look inside it. */
async function openAt(width, url) {
  const html = `<!doctype html><script src="/probe.js"></script>
    <iframe src="/manual/${url}" style="position: fixed; inset: 0; border: 0" width="${width}" height="700"></iframe>
    <script>
      window.phone = frames[0];
      $ = (one) => phone.document.querySelector(one);
      $$ = (all) => [...phone.document.querySelectorAll(all)];
    </script>`;
  await page.visit(server.put('/phone.html', html));
}

/** Runs in the page. Only code may scroll sideways. */
function whatScrollsSideways() {
  return $$('html, .table, nav, .search-panel, #search-results')
    .filter((one) => one.scrollWidth > one.clientWidth)
    .map((one) => `${one.localName}: ${one.textContent.trim().slice(0, 40)}`);
}

test.each(sampled(allPages, 0.15, 1))(
  '$url does not scroll sideways at 320 px, nor where its layout changes',
  async ({ url }) => {
    await openAt(320, url);
    await expect.poll(() => misfitFrames(page)).toEqual([]);
    // The narrowest widths with columns in tables, with the pages beside them, and with the sections too.
    for (const width of [320, 645, 912, 1232]) {
      await page.run((px) => void (document.querySelector('iframe').width = px), width);
      expect(await page.run(whatScrollsSideways), `${width} px`).toEqual([]);
    }
  },
);

test('the reference at 360 px starts with its title, and every cell is on screen', async () => {
  await openAt(360, 'reference.html');
  expect((await page.box('h1')).bottom).toBeLessThan(200);
  expect(await page.texts('#manual-pages a, .sections a')).toEqual([]);
  const cells = await page.boxes('tbody :is(th, td)');
  expect(cells.length).toBeGreaterThan(300);
  expect(cells.filter(({ left, right }) => left < 0 || right > 360)).toEqual([]);
  expect((await page.box('#row-data-range-snap td:last-child')).width).toBeGreaterThan(300);
});

test('a stacked table keeps its roles and its headers for screen readers', async () => {
  await openAt(360, 'reference.html');
  const roles = await page.run(() =>
    [$('table'), $('tbody'), $('tbody tr'), $('thead th'), $('tbody th'), $('tbody td')].map(
      (one) => [one.getAttribute('role'), one.checkVisibility({ visibilityProperty: true })],
    ),
  );
  expect(roles).toEqual(
    ['table', 'rowgroup', 'row', 'columnheader', 'rowheader', 'cell'].map((role) => [role, true]),
  );
  expect(await axeFindings(page, { rules: { 'target-size': { enabled: true } } })).toEqual([]);
});

test('Menu unfolds the pages, Escape folds them, and a link opens one', async () => {
  await openAt(320, 'performance.html');
  await page.click('.menu');
  expect(await page.texts('#manual-pages a')).toHaveLength(userPages.length);
  expect(await axeFindings(page)).toEqual([]);
  await page.press('Escape');
  expect(await page.texts('#manual-pages a')).toEqual([]);
  await page.click('.menu');
  await page.click('#manual-pages [href="start.html"]');
  await expect.poll(() => page.texts('h1')).toEqual(['Get started']);
});

test('the list of sections unfolds under the title', async () => {
  await openAt(320, 'reference.html');
  await page.click('summary');
  expect(await page.texts('.sections a')).toEqual(await page.texts('main :is(h2, h3)'));
  await page.click('details [href="#tokens"]');
  expectNear((await page.box('#tokens')).top, 24);
});

test('search results fit the screen', async () => {
  await openAt(320, 'performance.html');
  await page.click('[type=search]');
  await page.press(...'snap');
  await expect.poll(() => page.texts('[role=option]')).not.toEqual([]);
  const { left, right } = await page.box('.search-panel');
  expect([left >= 0, right <= 320, await page.run(whatScrollsSideways)]).toEqual([true, true, []]);
});
