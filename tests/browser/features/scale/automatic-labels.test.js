import { describe, expect, test } from 'vitest';
import { datalist, range, usePage } from '../../harness.js';

const page = usePage();
const labels = async () => (await page.texts('.range-label')).join(' | ');
const dollars = 'data-range-format="currency:USD" step="1000"';
const years = `data-range-format='{"style":"unit","unit":"year","unitDisplay":"long"}'`;
const dates = (min, max) => `min="${min}" max="${max}" data-range-format="date"`;
const wide = (width) => `style="width:${width}px"`;
const wideFont = '<style>range-scale { font-family: monospace; letter-spacing: 3px }</style>';

/** For each slider, its visible ticks: where each is, and its label's text and edges if that shows. */
const scales = () =>
  page.run(() =>
    $$('range-scale').map((scale) => {
      const shows = (element) => element?.checkVisibility({ visibilityProperty: true });
      return [...scale.children].filter(shows).map((mark) => {
        const { left, right } = mark.firstChild?.getBoundingClientRect() ?? {};
        const text = shows(mark.firstChild) ? mark.textContent : '';
        return { at: mark.getBoundingClientRect().x, text, left, right };
      });
    }),
  );

test.each([
  [300, `min="5000" max="500000" ${dollars}`, '$5,000 | $250,000 | $500,000'],
  [300, 'min="0.5" max="12" step="0.1" data-range-format="percent"', '0.5% | 5% | 10% | 12%'],
  [230, 'min="0.5" max="12" step="0.1" data-range-format="percent"', '0.5% | 5% | 12%'],
  [
    460,
    'min="0.99" max="49.99" data-range-format="currency:USD"',
    '$0.99 | $9.99 | $19.99 | $29.99 | $39.99 | $49.99',
  ],
  [
    540,
    'min="0.99" max="49.99" data-range-format="currency:USD"',
    '$0.99 | $9.99 | $19.99 | $29.99 | $39.99 | $49.99',
  ],
  [400, 'min="4.95" max="99.95" step="5"', '4.95 | 19.95 | 39.95 | 59.95 | 79.95 | 99.95'],
  [200, 'max="180" step="15"', '0 | 45 | 90 | 135 | 180'],
  [400, dates('2027-01-01', '2027-06-30'), 'Jan | Feb | Mar | Apr | May | Jun'],
  [200, dates('2027-01-01', '2027-06-30'), 'Jan | Mar | May'],
  [400, dates('2027-03-01', '2027-03-22'), 'Mar 1 | Mar 8 | Mar 15 | Mar 22'],
  [400, dates('2026-12-18', '2027-01-08'), 'Dec 18 | Dec 25 | Jan 1 | Jan 8'],
  [300, dates('2026-11-01', '2027-02-28'), 'Nov | Dec | 2027 | Feb'],
])('at %d px, %s is labelled %s', async (width, attributes, expected) => {
  await page.open(range(`${attributes} data-range-labels ${wide(width)}`));
  expect(await labels()).toBe(expected);
  expect(await page.boxes('.range-mark')).toHaveLength(expected.split('|').length);
});

test.each([
  ['the usual font', ''],
  ['a wide font', wideFont],
])('in %s, automatic labels are even, apart, and one to a tick', async (_, head) => {
  const kinds = [
    `min="5000" max="500000" ${dollars}`,
    `min="5000" max="900000" ${dollars} lang="de"`,
    `min="1" max="30" ${years}`,
    'min="-40" max="125"',
    'min="1" max="99" step="2"',
    dates('2027-01-01', '2027-06-30'),
    dates('2027-02-20', '2027-03-13'),
    dates('2026-10-10', '2031-03-13'),
    'min="08:00" max="18:00" data-range-format="time"',
  ];
  const cases = kinds.flatMap((kind) =>
    [200, 270, 360, 520, 800].map((px) => `${kind} ${wide(px)}`),
  );
  const sliders = cases.map((one, index) => range(`${one} data-range-labels`, `s${index}`));
  await page.open(sliders.join('<br>'), { head });
  const found = await scales();
  expect(found).toHaveLength(cases.length);
  found.forEach((marks, index) => {
    const says = `${cases[index]}: ${marks.map(({ text }) => text).join(' | ')}`;
    expect(marks.length > 1 && marks.every(({ text }) => text), says).toBe(true);
    marks.slice(1).forEach(({ left }, at) => expect(left, says).toBeGreaterThan(marks[at].right));
    const gaps = marks.slice(1).map(({ at }, before) => at - marks[before].at);
    const inner = gaps.slice(1, -1);
    // Months differ by a tenth, and an end may be up to half an interval further off.
    expect(Math.max(0, ...inner), says).toBeLessThan(1.12 * Math.min(...inner));
    expect(Math.max(...gaps), says).toBeLessThan(1.52 * Math.min(...inner));
  });
});

test('labels that have been thinned are left alone while nothing changes', async () => {
  await page.open(range(`data-range-labels="2" ${wide(200)}`));
  const staysPut = await page.run(async () => {
    const mark = $('.range-mark');
    await atRest();
    return mark.isConnected;
  });
  expect([await labels(), staysPut]).toEqual(['0 | 20 | 40 | 60 | 80 | 100', true]);
});

test('thinned labels are not drawn anew for a small change of width, and come back with room', async () => {
  await page.open(range(`data-range-labels="5" ${wide(200)}`));
  await page.change(() => {
    window.mark = $('.range-mark');
    $('#a').style.width = '203px';
  });
  expect(await page.run(() => window.mark.isConnected)).toBe(true);
  await page.change(() => ($('#a').style.width = '800px'));
  await expect.poll(() => page.texts('.range-label')).toHaveLength(21);
});

test('labels that gave way come back with room', async () => {
  await page.open(range(`max="5000" data-range-labels ${wide(330)}`), { head: wideFont });
  expect(await labels()).toBe('0 | 2,500 | 5,000');
  await page.change(() => ($('#a').style.width = '560px'));
  await expect.poll(labels).toBe('0 | 1,000 | 2,000 | 3,000 | 4,000 | 5,000');
});

test("an automatic label that gives way to the author's takes its tick along", async () => {
  await page.open(range('data-range-labels list="marks"') + datalist([[37, 'The usual']]));
  const [marks] = await scales();
  expect(marks.map(({ text }) => text)).toEqual(['0', '20', 'The usual', '60', '80', '100']);
});

test.each([
  [
    `min="1" max="30" ${years} data-range-labels="5"`,
    340,
    '1 year | 10 years | 20 years | 30 years',
  ],
  [`min="7" max="30" ${years} data-range-labels="5"`, 240, '7 years | 20 years | 30 years'],
  ['data-range-format="time" data-range-labels="3h"', 200, '12 AM | 12 PM | 12 AM'],
  ['min="1" max="100" data-range-labels="1"', 200, '1 | 20 | 40 | 60 | 80 | 100'],
])('crowded labels thin out evenly: %s', async (attributes, width, expected) => {
  await page.open(range(`${attributes} ${wide(width)}`));
  expect(await labels()).toBe(expected);
});

describe('the stops of a snapping slider do not depend on its width or its font', () => {
  const days = (...texts) => texts.map((text) => Date.parse(`2027-${text}`));
  test.each([
    [`min="5000" max="500000" ${dollars}`, [5000, 200_000, 400_000, 500_000]],
    ['min="0.5" max="12" step="0.1" data-range-format="percent"', [0.5, 5, 10, 12]],
    ['max="180" step="15"', [0, 45, 105, 150, 180]],
    ['max="500" data-range-curve="pow:2"', [0, 10, 50, 150, 300, 500]],
    [dates('2027-01-01', '2027-06-30'), days('01-01', '04-01')],
    [dates('2027-02-20', '2027-03-13'), days('02-22', '03-01', '03-08')],
  ])('%s', async (attributes, expected) => {
    const snapping = `${attributes} data-range-labels data-range-snap ${wide(700)}`;
    await page.open(range(snapping), { head: wideFont });
    await page.press('Tab', 'Home');
    const stops = new Set(await page.values());
    for (let presses = 0; presses < expected.length; presses++) {
      await page.press('ArrowUp');
      stops.add(...(await page.values()));
    }
    expect([...stops]).toEqual(expected);
  });
});
