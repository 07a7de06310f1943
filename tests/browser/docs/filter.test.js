// The manual's hotel filter, as it is printed, with the four files that it names beside it.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readBuilt } from '../../built.js';
import { expectNear, pageOf, server, usePage } from '../harness.js';
import { resetAfterBack, resetTimes } from '../kept-page.js';
import { recipeUnder } from '../recipes.js';

const printed = recipeUnder('filter', 'A hotel filter');
for (const name of ['detent.css', 'charts.css', 'detent.auto.js', 'detent.charts.js'])
  server.put(`/filter/${name}`, await readBuilt(name));

const german = {
  'lang="en"': 'lang="de"',
  'Price a night': 'Preis pro Übernachtung',
  '>From ': '>Mindestpreis ',
  '>To ': '>Höchstpreis ',
  'Lowest rating': 'Mindestbewertung',
  '"Any"': '"Beliebig"',
  '"Good"': '"Gut"',
  '"Very good"': '"Sehr gut"',
  '"Superb"': '"Hervorragend"',
  'Check in at': 'Voraussichtliche Ankunftszeit',
  '>Search<': '>Hotels anzeigen<',
  '>Reset<': '>Zurücksetzen<',
  ' of ${hotels.length} hotels': ' von ${hotels.length} Hotels',
};

function publish(name, words = {}, extra = '') {
  const html = Object.entries(words).reduce(
    (text, [from, to]) => text.replace(from, () => to),
    printed,
  );
  const probe =
    '<link rel="icon" href="/demo/icon.svg"><script src="/tests/browser/probe.js"></script>';
  return server.put(`/filter/${name}.html`, html.replace('<title>', `${probe}${extra}$&`));
}

const defaults = { from: '0', to: '300', rating: 'any', arrival: '15:00' };
const chosen = { from: '60', to: '150', rating: 'great', arrival: '19:30' };
const chosenHotels = ['Sample Rooms', 'Hotel Example', 'Imaginary Lodge'];
const allHotels = [...printed.matchAll(/name: '(.+?)'/g)].map(([, name]) => name);
const queryOf = (data) => `?${new URLSearchParams(data)}`;

/** What a person can do to the filter, and read from it. */
function useFilter() {
  const page = usePage();
  const state = async () => ({
    data: await page.formData(),
    shown: await page.texts('output, .range-chart-figure'),
    hotels: await page.run(() => $$('#matches li').map((item) => item.firstChild.data)),
  });
  /** Does what leaves the page, and waits for the filter at that query. */
  async function arriveAt(query, leave) {
    await page.run(() => {
      window.isLeft = true;
      addEventListener('pageshow', () => (window.isLeft = false));
    });
    await leave();
    const place = () =>
      !window.isLeft && document.readyState === 'complete' && $('.range-bar') && location.search;
    await expect.poll(() => page.run(place).catch(() => false), { timeout: 10_000 }).toBe(query);
    // As long as the filter waits after Back.
    await page.change(() => nextFrame().then(() => new Promise((done) => setTimeout(done))));
  }
  const later = (work) => () => page.run(`() => void setTimeout(${work})`);
  async function choose() {
    await page.drag([0, 0.2], '#cheapest');
    await page.drag([1, 0.5], '#cheapest');
    await page.drag([0, 0.7], '#score');
    await page.drag([1 / 3, 5 / 6], '#arrival');
  }
  async function submit(data) {
    const { x, y } = await page.box('button');
    await page.pressAt([x + 10, y + 10]);
    await arriveAt(queryOf(data), () => page.driver.up());
  }
  return { page, state, arriveAt, later, choose, submit };
}

test("the manual prints the site's example", () => {
  expect(printed).toContain(readFileSync('demo/examples/hotels.html', 'utf8'));
});

describe.each([
  [
    'English',
    {},
    ['€0 – €300+', '10 of 10 hotels', 'Any', '3:00 PM'],
    ['€60 – €150', '3 of 10 hotels', 'Very good', '7:30 PM'],
  ],
  [
    'German',
    german,
    ['0 € – 300 €+', '10 von 10 Hotels', 'Beliebig', '15:00'],
    ['60–150 €', '3 von 10 Hotels', 'Sehr gut', '19:30'],
  ],
])('in %s', (language, words, shownFirst, shownChosen) => {
  const { page, state, arriveAt, later, choose, submit } = useFilter();
  const url = publish(language, words);
  const fresh = { data: defaults, shown: shownFirst, hotels: allHotels };
  const filtered = { data: chosen, shown: shownChosen, hotels: chosenHotels };

  test('it submits by GET, and is the same at that URL and after a reload', async () => {
    await page.visit(url);
    expect(await state()).toEqual(fresh);
    await choose();
    expect(await state()).toEqual(filtered);
    await submit(chosen);
    expect(await state()).toEqual(filtered);
    await page.drag([0.5, 0.9], '#cheapest');
    await arriveAt(
      queryOf(chosen),
      later(() => location.reload()),
    );
    expect([await state(), await page.warnings()]).toEqual([filtered, []]);
  });

  test('Reset goes to the defaults, and not to the URL', async () => {
    await page.visit(url + queryOf(chosen));
    await page.click('[type=reset]');
    expect(await state()).toEqual(fresh);
  });

  test('at 320 px everything fits, in its order, and it can be used', async () => {
    const frame = `<iframe src="${url}" width="320" height="700" style="position:fixed; inset:0; border:0"></iframe>`;
    await page.open(frame, { script: '' });
    const layout = await page.run(async () => {
      const { document: inner, $: one, $$: all, atRest } = frames[0];
      await atRest();
      const box = (selector) => one(selector).getBoundingClientRect().toJSON();
      const labels = all('.range-label').filter((label) =>
        label.checkVisibility({ visibilityProperty: true }),
      );
      const isCut = (element) => element.scrollWidth > element.clientWidth;
      const isOutside = (element) => {
        const { left, right } = element.getBoundingClientRect();
        return left < 0 || right > 320;
      };
      return {
        faults: [
          ...[inner.documentElement, ...all('[type=number], button')].filter(isCut),
          ...[...labels, ...all('output, button, input')].filter(isOutside),
        ].map(({ outerHTML }) => outerHTML.slice(0, 80)),
        labels: labels.length,
        stack: [
          'output',
          '.range-chart-plot',
          '#cheapest',
          '[name=from]',
          '#score',
          '#arrival',
          'button',
        ].map(box),
        to: box('[name=to]'),
      };
    });
    expect([layout.faults, layout.labels]).toEqual([[], 8]);
    const [, plot, track, from] = layout.stack;
    layout.stack
      .slice(1)
      .forEach(({ top }, index) => expect(top + 1).toBeGreaterThan(layout.stack[index].bottom));
    expectNear(from.top, layout.to.top);
    await page.clickAt([plot.x + 0.2 * plot.width, track.y + track.height / 2]);
    expect(await page.run(() => frames[0].$('[name=from]').value)).toBe('60');
  });
});

describe.each([
  ['as the browser likes', ''],
  [
    'with an unload listener, which keeps Firefox from caching the page',
    '<script>addEventListener("unload", () => {})</script>',
  ],
])('Back, %s,', (name, script) => {
  const { page, state, arriveAt, later, choose, submit } = useFilter();
  const back = later(() => history.back());

  test('shows the filter of the URL that it goes to', async () => {
    await page.visit(publish(`back-${name.length}`, {}, script));
    const fresh = await state();
    await choose();
    await submit(chosen);
    const filtered = await state();
    await page.drag([0.5, 1], '#cheapest');
    await page.driver.goto(server.put('/hotel.html', pageOf('A hotel')));
    await arriveAt(queryOf(chosen), back);
    expect(await state()).toEqual(filtered);
    await arriveAt('', back);
    expect(await state()).toEqual(fresh);
  });
});

describe('the filter', () => {
  const { page, state, arriveAt } = useFilter();
  const url = publish('plain');

  test('has a list that follows each control', async () => {
    await page.visit(url);
    const left = [];
    for (const [slider, ...keys] of [
      ['#cheapest', 'PageUp', 'PageUp', 'ArrowUp'],
      ['#dearest', 'ArrowDown'],
      ['#score', 'ArrowUp', 'ArrowUp'],
      ['#arrival', 'End'],
      ['#arrival', 'Home'],
    ]) {
      const before = (await state()).hotels;
      await page.focus(slider);
      await page.press(...keys);
      const after = (await state()).hotels;
      left.push(before.filter((name) => !after.includes(name)));
      await page.rest();
      expect(await page.texts('.range-chart-figure')).toEqual([`${after.length} of 10 hotels`]);
    }
    expect(left).toEqual([
      ['Pretend Hostel', 'Placeholder Inn'],
      ['Castle in the Air'],
      ['Mock Motel', 'Nowhere House'],
      ['Fictional Arms', 'Hotel Example'],
      ['Sample Rooms', 'Imaginary Lodge', 'Daydream Suites'],
    ]);
    expect(await page.run(() => getComputedStyle($('#matches'), '::before').content)).toBe(
      '"No hotel matches."',
    );
  });

  test('has a list that follows a typed price', async () => {
    await page.visit(url);
    await page.click('[name=to]');
    await page.press('Control+a', '7', '0', 'Tab');
    expect((await state()).hotels).toEqual(['Pretend Hostel', 'Placeholder Inn']);
  });

  test('takes both prices as they are typed, though the first passes the second', async () => {
    await page.visit(url + queryOf(chosen));
    await page.run(() => ($('[name=from]').focus(), $('[name=from]').select()));
    await page.press('2', '0', '0', 'Tab', '2', '5', '0');
    const typed = { ...chosen, from: '200', to: '250' };
    await arriveAt(queryOf(typed), () => page.press('Enter'));
    expect((await state()).data).toEqual(typed);
  });

  test.each(resetTimes)('shows its URL though WebKit resets it %s', async (_, wait) => {
    await page.visit(url + queryOf(chosen));
    await resetAfterBack(page, wait);
    await expect.poll(state).toMatchObject({ data: chosen, hotels: chosenHotels });
  });

  test.each([
    ['?from=250&to=900', { from: '250' }],
    ['?from=&to=cheap&rating=palace&arrival=noon&length=1', {}],
  ])('makes the best of %s', async (query, data) => {
    await page.visit(url + query);
    expect((await state()).data).toEqual({ ...defaults, ...data });
  });

  test('hears of a reset as the manual says, and by no input event', async () => {
    await page.visit(url + queryOf(chosen));
    await page.run(`() => {
      window.searches = [];
      const showResults = (query) => searches.push('?' + query);
      ${recipeUnder('filter', 'Reset')}
      form.addEventListener('input', () => (window.hasHeardInput = true));
    }`);
    await page.click('[type=reset]');
    await expect.poll(() => page.run(() => window.searches)).toEqual([queryOf(defaults)]);
    expect(await page.run(() => Boolean(window.hasHeardInput))).toBe(false);
    await page.drag([0, 0.2], '#cheapest');
    expect(await page.run(() => window.searches.at(-1))).toBe(queryOf({ ...defaults, from: 60 }));
    await page.run(() => window.searches.splice(0));
    for (const [name, text] of [
      ['from', '104'],
      ['to', '250'],
    ]) {
      await page.click(`[name=${name}]`);
      await page.press('Control+a', ...text, 'Tab');
      if (name === 'from') await page.press('Tab');
    }
    expect(await page.run(() => window.searches)).toEqual([
      queryOf({ ...defaults, from: 100 }),
      queryOf({ ...defaults, from: 100, to: 250 }),
    ]);
  });
});
