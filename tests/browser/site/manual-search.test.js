import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { usePage } from '../harness.js';
import { axeFindings, userPages } from './manual-pages.js';
import { outDir, readSiteFile, serveSite } from './served.js';

describe('the index', async () => {
  const window = {};
  const index = await readSiteFile('manual/search-index.js');
  runInNewContext(index, { window });
  const resultsFor = (query) => window.searchManual(query).results;
  const hrefsFor = (query) => resultsFor(query).map(({ href }) => href);
  const textOf = (pieces) => pieces.map(({ text }) => text).join('');

  const logarithmic = 'values.html#logarithmic-and-other-non-linear-scales';
  test.each([
    ['logarithmic', logarithmic],
    ['pricing', 'recipes.html#a-pricing-slider'],
    ['router', 'react.html#a-filter-in-the-url-with-react-router'],
    ['LOGAR', logarithmic],
    ['logaritmic', logarithmic],
    ['how do I make a logarithmic scale?', logarithmic],
    ['color', 'styling.html#colours'],
    ['data-range-snap', 'reference.html#row-data-range-snap'],
    ['data-range-sna', 'reference.html#row-data-range-snap'],
    ['--range-thumb-size', 'reference.html#row---range-thumb-size'],
  ])('“%s” finds %s first', (query, href) => {
    expect(hrefsFor(query)[0]).toBe(href);
  });

  const twoThumbs = 'values.html#two-or-more-thumbs';
  const theValue = 'start.html#get-and-set-the-value';
  test.each([
    ['dual handle', twoThumbs],
    ['double slider', twoThumbs],
    ['range slider two thumbs', twoThumbs],
    ['get value', theValue],
    ['set value', theValue],
    ['dark mode', 'styling.html#dark-mode'],
    ['change thumb size', 'styling.html#sizes'],
    ['uneven steps', 'recipes.html#a-pricing-slider'],
    ['likert', 'recipes.html#a-survey-question'],
    ['mortgage', 'recipes.html#a-loan-calculator'],
    ['streamlit', 'streamlit.html'],
    ['nouislider', 'from-nouislider.html'],
  ])('“%s” finds %s among the first three', (query, href) => {
    expect(hrefsFor(query).slice(0, 3)).toContain(href);
  });

  test("each of the reference's attributes and tokens finds its row among the first three results", async () => {
    const reference = await readSiteFile('manual/reference.html');
    const names = [
      ...reference.matchAll(/ id="row-((?:data|-)-range-[\w-]+)"[^>]*><th[^>]*><code[^>]*>\1</g),
    ];
    expect(names.length).toBeGreaterThan(60);
    const missed = names
      .map(([, name]) => name)
      .filter((name) => !hrefsFor(name).slice(0, 3).includes(`reference.html#row-${name}`));
    expect(missed).toEqual([]);
  });

  test('a result has its page, its heading, and an excerpt with the match marked', () => {
    const [{ page, heading, excerpt }] = resultsFor('data-range-snap');
    expect([page, textOf(heading)]).toEqual(['Reference', 'Attributes']);
    expect(excerpt.find(({ isMatch }) => isMatch).text).toBe('data-range-snap');
    expect(textOf(excerpt)).toContain('glides');
  });

  test('a section found by its heading is described in prose, not code', () => {
    expect(textOf(resultsFor('pric')[0].excerpt)).toMatch(/^[^<]+$/);
  });

  test("it holds every users' page and no other", () => {
    const urls = new Set([...index.matchAll(/"url":"(.+?)"/g)].map(([, url]) => url));
    expect([...urls]).toEqual(userPages.map(({ url }) => url));
  });

  test.each(['', '*(', 'xqzzy', '__proto__'])('“%s” finds nothing', (query) => {
    expect(hrefsFor(query)).toEqual([]);
  });
});

describe('the search box', async () => {
  const page = usePage();
  const { server, probed } = await serveSite();
  const box = '[role=combobox]';
  const open = async (url = 'performance.html') => page.visit(await probed(`manual/${url}`, ''));
  const status = () => page.run(() => document.querySelector('.search [role=status]').textContent);
  const address = () => page.run(() => location.href.split('/').at(-1)).catch(() => '');

  async function search(text, expected = /\d results?$/) {
    await page.run((one) => document.querySelector(one).focus(), box);
    await page.press(...text);
    await expect.poll(status).toMatch(expected);
  }

  test('the index loads on first use, once, and nothing comes from another site', async () => {
    const loads = () => server.requests.filter((path) => path.endsWith('search-index.js')).length;
    await open();
    expect(loads()).toBe(0);
    await search('snap');
    expect(loads()).toBe(1);
    const origins = await page.run(() =>
      performance.getEntriesByType('resource').map(({ name }) => new URL(name).origin),
    );
    expect([...new Set(origins)]).toEqual([server.origin]);
  });

  test('the arrows choose a result, which is named to screen readers, and Enter opens it', async () => {
    await open();
    await search('snap');
    const links = await page.run(() => $$('[role=option]').map((one) => one.getAttribute('href')));
    const active = () =>
      page.run((one) => {
        const option = $(`#${$(one).getAttribute('aria-activedescendant')}`);
        return [
          $(one).ariaExpanded,
          $$('[aria-selected=true]').length,
          option.getAttribute('href'),
        ];
      }, box);
    await page.press('ArrowUp');
    expect(await active()).toEqual(['true', 1, links.at(-1)]);
    await page.press('ArrowDown', 'ArrowDown');
    expect(await active()).toEqual(['true', 1, links[1]]);
    await page.press('Enter');
    await expect.poll(address).toBe(links[1]);
  });

  test('axe finds nothing in the results, light or dark', async () => {
    await open();
    await search('snap');
    await page.press('ArrowDown');
    for (const scheme of ['light', 'dark']) {
      await page.change((one) => void (document.documentElement.style.colorScheme = one), scheme);
      expect(await axeFindings(page), scheme).toEqual([]);
    }
  });

  test('a click on a result on the same page goes to its row, and closes the list', async () => {
    await open('reference.html');
    await search('data-range-wheel');
    await page.click('[role=option][href^=reference]');
    await expect.poll(() => page.texts('[role=option]')).toEqual([]);
    expect(await page.texts(':target th')).toEqual(['data-range-wheel']);
  });

  test('Escape closes the list and then empties the box, and Tab closes it too', async () => {
    await open();
    const state = () => page.run((one) => [$(one).ariaExpanded, $(one).value], box);
    await search('snap');
    await page.press('Escape');
    expect(await state()).toEqual(['false', 'snap']);
    await page.press('Escape');
    expect(await state()).toEqual(['false', '']);
    await search('snap');
    await page.press('Tab');
    expect([await state(), await page.focused()]).toEqual([['false', 'snap'], 'dark']);
  });

  test('with no match it says so, and shows the query as text', async () => {
    await open();
    await search('<xqzzy>', /^Nothing found for “<xqzzy>”/);
    await page.press('ArrowDown', 'Enter');
    expect([await page.texts('[role=option]'), await address()]).toEqual([[], 'performance.html']);
  });

  test('if the index cannot be loaded it says so, and the next key tries again', async () => {
    const broken = await serveSite();
    // The test server answers 404 for an empty file.
    broken.server.put('/manual/search-index.js', '');
    await page.visit(await broken.probed('manual/performance.html', ''));
    await search('sna', /could not be loaded/);
    broken.server.put('/manual/search-index.js', await readSiteFile('manual/search-index.js'));
    await search('p');
  });

  test('it works from file://, where Enter opens the first result', async () => {
    await page.visit(pathToFileURL(`${outDir}/manual/performance.html`).href);
    await search('router');
    await page.press('Enter');
    await expect.poll(address).toBe('react.html#a-filter-in-the-url-with-react-router');
  });
});
