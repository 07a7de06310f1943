import { describe, expect, test } from 'vitest';
import { centreAt, expectNear, group, range, usePage } from '../harness.js';
import { is } from '../picture.js';

const page = usePage();
const head = `<link rel="stylesheet" href="/dist/charts.css">
  <script type="module">import * as charts from '/dist/charts.js'; Object.assign(window, charts)</script>`;

async function open(slider, kind, options) {
  await page.open(`<div id="chart" style="margin-inline:-30px"></div>${slider}`, { head });
  await page.change(
    (name, given) =>
      void (window.chart = window[name]($('#chart'), { slider: $('fieldset, #a'), ...given })),
    kind,
    options,
  );
}
const figure = async () => (await page.texts('.range-chart-figure'))[0];

describe('histogram', () => {
  test.each([
    ['linear', '', [0.25, 1]],
    ['curved', 'data-range-curve="pow:2"', [0.5, 1]],
    ['right to left', 'dir="rtl"', [0.25, 1]],
    ['vertical', 'data-range-vertical', [0.25, 1]],
  ])('lines up with a %s track', async (_, options, fractions) => {
    await open(group(options, [0, 100]), 'histogram', { bins: [{ from: 25, to: 100, count: 3 }] });
    const bar = await page.box('.range-bar');
    const ends = options.includes('vertical') ? [bar.bottom, bar.top] : [bar.left, bar.right];
    if (options.includes('rtl')) ends.reverse();
    for (const [index, fraction] of fractions.entries()) {
      expectNear(
        ends[index],
        (await page.pointAt(fraction))[Number(options.includes('vertical'))],
        0.6,
      );
    }
  });

  test('counts and dims as the thumbs move, and has the same facts as a table', async () => {
    await open(group('', [0, 100]), 'histogram', {
      values: [10, '10', 20, null, '', 'x', 80, 100],
      bins: 2,
    });
    expect(await figure()).toBe('5 / 5');
    expect(await page.texts('th, td')).toEqual(['0–50', '3', '50–100', '2']);
    await page.drag([0, 0.2]);
    expect(await figure()).toBe('3 / 5');
    const [picture, input, bar] = [
      await page.picture(),
      await page.box('#a'),
      await page.box('.range-bar'),
    ];
    expect([63, 69].map((along) => is.fill(picture.at(input.x + along, bar.bottom - 4)))).toEqual([
      false,
      true,
    ]);
  });

  test('follows new data, new bounds and a new width; destroy leaves nothing', async () => {
    await open(range('value="50"'), 'histogram', { values: [] });
    expect([await figure(), await page.boxes('.range-bar')]).toEqual(['0 / 0', []]);
    await page.change(() => window.chart.update({ bins: [{ from: 0, to: 100, count: 10 }] }));
    expect(await figure()).toBe('5 / 10');
    await page.change(() => Object.assign($('#a'), { max: 200, style: 'width:420px' }));
    expectNear((await page.box('.range-bar')).width, 200);
    await page.change(() => window.chart.destroy());
    expect(await page.run(() => $('#chart').innerHTML)).toBe('');
  });
});

describe('a histogram with openEnds', () => {
  const prices = group(
    'data-range-format="currency:EUR" data-range-max-text="{value}+"',
    [100, 500],
    'min="100" max="500" step="10"',
  );
  const repeated = (count, value) => Array(count).fill(value);
  const values = [repeated(6, 40), repeated(300, 150), repeated(70, 450), repeated(24, 900)].flat();
  const edges = [0, 100, 200, 300, 400, 500, 1000];
  const bins = [6, 300, 0, 0, 70, 24].map((count, index) => ({
    from: edges[index],
    to: edges[index + 1],
    count,
  }));

  test.each([
    ['raw values', { values, bins: 4 }],
    ['ready bins', { bins }],
  ])('counts the %s beyond an end while a thumb is there', async (_, data) => {
    await open(prices, 'histogram', data);
    expect(await figure()).toBe('370 / 400');
    await page.change(() => window.chart.update({ openEnds: true }));
    expect(await figure()).toBe('400 / 400');
    expect(await page.texts('th, td')).toEqual([
      '< €200',
      '306',
      '€200 – €300',
      '0',
      '€300 – €400',
      '0',
      '≥ €400',
      '94',
    ]);
    const [first, last] = await page.boxes('.range-bar');
    expectNear(last.height / first.height, 94 / 306, 0.02);
    expectNear(last.right, (await page.pointAt(1))[0]);
    await page.drag([1, 0.75]);
    expect(await figure()).toBe('306 / 400');
    await page.drag([0.75, 1]);
    await page.drag([0, 0.25]);
    expect(await figure()).toBe('94 / 400');
    await page.drag([0.25, 1]);
    expect([await figure(), await page.output()]).toEqual(['24 / 400', '€500+']);
  });

  test('takes the last step for the end, where max is not on a step', async () => {
    await open(range('max="105" step="10" value="100"'), 'histogram', {
      values: [5, 103, 200],
      openEnds: true,
    });
    expect(await figure()).toBe('3 / 3');
  });

  test('takes a bin with no upper edge, on a track of dates too', async () => {
    await open(
      range('data-range-format="date" min="2025-01-01" max="2025-12-31" value="2025-12-31"'),
      'histogram',
      { values: [] },
    );
    await page.change(() =>
      window.chart.update({
        openEnds: true,
        bins: [{ from: Date.UTC(2025, 11), to: Infinity, count: 7 }],
      }),
    );
    expect([await figure(), await page.texts('th')]).toEqual(['7 / 7', ['≥ Dec 1, 2025']]);
  });
});

describe('coverage', () => {
  const years = (site, measure, list) =>
    list.map((year) => ({ site, measure, year, by: `<b>${measure}</b>` }));
  const rows = [
    ...years('North', 'Rain', [2000, '2001', 2002, 2002, null, 2008, 2009]),
    ...years('North', 'Wind', [2005]),
    ...years('South', 'Rain', [null, 1990]),
  ];
  const options = {
    rows,
    field: 'year',
    groupBy: ['site', 'measure'],
    tooltip: 'by',
    title: 'Readings',
  };
  const slider = (extra = '') =>
    group(
      `data-range-format='{"useGrouping":false}' ${extra}`,
      [2000, 2009],
      'min="2000" max="2010"',
    );
  const names = () => page.run(() => $$('.range-series-bars').map((line) => line.ariaLabel));

  test('has headings, runs and shares, as text too', async () => {
    await open(slider(), 'coverage', options);
    expect(await page.texts('.range-chart-title, [role=heading]')).toEqual([
      'Readings',
      'North',
      'South',
    ]);
    expect(await names()).toEqual(['Rain: 2000–2002; 2008–2009', 'Wind: 2005', 'Rain: –']);
    expect([await figure(), await page.texts('.range-series-share')]).toEqual([
      '20%',
      ['50%', '10%', '0%'],
    ]);
    await page.drag([0.9, 0.3]);
    expect([await figure(), await page.texts('.range-series-share')]).toEqual([
      '25%',
      ['75%', '0%', '0%'],
    ]);
  });

  test('a run of one step is a dot', async () => {
    await open(slider(), 'coverage', { ...options, rows: years('a', 'b', [2005]) });
    const dot = (await page.picture()).extent(is.fill, await page.box('.range-series-bars'), 0);
    expectNear(dot.x + dot.width / 2, (await page.pointAt(0.5))[0], 1);
    for (const size of [dot.width, dot.height]) expectNear(size, 8, 1);
  });

  test.each(['', 'dir="rtl"', 'data-range-vertical'])(
    'a bar is drawn from its first value to its last (%s)',
    async (extra) => {
      await open(slider(extra), 'coverage', {
        ...options,
        rows: years('a', 'b', [2001, 2002, 2003]),
      });
      const bar = (await page.picture()).extent(is.fill, await page.box('.range-series-bars'), 0);
      const axis = Number(extra.includes('vertical'));
      const [start, length] = axis ? [bar.y, bar.height] : [bar.x, bar.width];
      expectNear(start + length / 2, (await page.pointAt(0.2))[axis], 1);
      expectNear(length, centreAt(0.3) - centreAt(0.1) + 8, 1);
    },
  );

  test.each([
    [
      ['red', 'blue'],
      ['red', 'blue', 'red'],
    ],
    [
      [['red', 'green'], ['blue']],
      ['red', 'green', 'blue'],
    ],
  ])('the colours %j give %j', async (colors, expected) => {
    await open(slider(), 'coverage', { ...options, colors });
    expect(await page.run(() => $$('.range-series-bars').map(({ style }) => style.color))).toEqual(
      expected,
    );
  });

  test('tooltips come by pointer and by keyboard', async () => {
    await open(slider(), 'coverage', options);
    const tip = () => page.texts('.range-chart-tip');
    await page.moveTo([
      (await page.pointAt(0.85))[0],
      (await page.box('.range-series-bars')).y + 8,
    ]);
    expect(await tip()).toEqual(['2008–2009 · <b>Rain</b>']);
    await page.moveTo([1, 1]);
    await page.press('Tab');
    expect(await tip()).toEqual(['2000–2002 · <b>Rain</b>']);
    await page.press('ArrowRight');
    expect(await tip()).toEqual(['2008–2009 · <b>Rain</b>']);
    await page.press('ArrowDown');
    expect(await tip()).toEqual(['2005 · <b>Wind</b>']);
    await page.press('Escape');
    expect(await tip()).toEqual([]);
  });

  test('months are steps, and dates fall into them', async () => {
    const months = group(
      'data-range-format="month"',
      ['2024-01', '2024-04'],
      'min="2024-01" max="2024-06"',
    );
    await open(months, 'coverage', {
      ...options,
      rows: years('a', 'b', ['2024-01-31', '2024-02-29', '2024-06-15']),
    });
    expect([await names(), await figure()]).toEqual([
      ['b: January 2024–February 2024; June 2024'],
      '50%',
    ]);
  });

  test('many series scroll in a box of their own, and a drag reads no row', async () => {
    await open(slider(), 'coverage', { ...options, rows: [] });
    expect(await page.boxes('.range-series')).toEqual([]);
    await page.change(() => {
      const counted = (site) => ({
        site,
        measure: 'x',
        by: '',
        get year() {
          return (window.reads++, 2001);
        },
      });
      window.chart.update({ rows: Array.from({ length: 200 }, (_, site) => counted(site)) });
      window.reads = 0;
    });
    expect((await page.box('#chart')).height).toBeLessThan(400);
    await page.drag([0, 0.5]);
    expect([await figure(), await page.run(() => window.reads)]).toEqual(['0%', 0]);
  });

  test('the scrollbar has no track to stand out on a coloured page', async () => {
    const rows = Array.from({ length: 40 }, (_, site) => years(site, 'x', [2001])).flat();
    await open(slider(), 'coverage', { ...options, rows });
    await page.change(() => void ($('#chart').style.background = 'navy'));
    const { right, bottom } = await page.box('.range-chart-scroller');
    const picture = await page.picture();
    expect(picture.at(right - 3, bottom - 40)).toEqual(picture.at(right - 20, bottom - 40));
  });

  test('a missing field and too many rows throw, and the chart stays', async () => {
    await open(slider(), 'coverage', options);
    const thrown = await page.run(() =>
      [{ field: 'yaer' }, { groupBy: 'stie' }, { rows: Array(1_000_001) }].map((change) => {
        try {
          window.chart.update(change);
        } catch (error) {
          return String(error);
        }
      }),
    );
    expect(thrown).toEqual(
      [/^TypeError.*"yaer"/, /^TypeError.*"stie"/, /^RangeError.*1,000,000/].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    );
    expect(await figure()).toBe('20%');
  });
});
