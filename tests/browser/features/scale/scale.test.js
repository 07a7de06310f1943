import { expect, test } from 'vitest';
import { has, ifItHas } from '../../contract.js';
import { centreAt, datalist, expectNear, range, usePage } from '../../harness.js';
import { is } from '../../picture.js';

const page = usePage();
const labels = () => page.texts('.range-label');
const months = Array.from({ length: 12 }, (_, index) => [
  index,
  new Date(2025, index).toLocaleString('en', { month: 'long' }),
]);

test.each([
  ['left to right', '', ''],
  ['right to left', 'dir="rtl"', ''],
  ...ifItHas('`vertical`', ['vertical', '', 'data-range-vertical']),
  ...ifItHas('`vertical`', ['vertical, right to left', 'dir="rtl"', 'data-range-vertical']),
])('ticks are at their true positions: %s', async (_, dir, vertical) => {
  const marks = datalist([
    [0, 'A very long first label'],
    [10, 'i'],
    [50, 'Middle'],
    [100, 'The last one is long too'],
  ]);
  await page.open(
    `<div ${dir}>${range(`value="75" list="marks" data-range ${vertical}`)}</div>${marks}`,
  );
  const { ticks } = await page.drawn();
  expect(ticks).toHaveLength(4);
  [10, 38, 150, 290].forEach((expected, index) => expectNear(ticks[index], expected));
});

test('no label sticks out of the page or makes it scroll', async () => {
  const marks = datalist([
    [0, 'Strongly disagree with it'],
    [100, 'W'.repeat(200)],
  ]);
  await page.open(range('list="marks" data-range style="width:100%"') + marks, {
    head: '<style>body{margin:0}</style>',
  });
  const width = await page.run(() => document.documentElement.clientWidth);
  for (const { left, right } of await page.boxes('.range-label')) {
    expect(left).toBeGreaterThanOrEqual(-0.5);
    expect(right).toBeLessThanOrEqual(width + 0.5);
  }
  expect(await page.run(() => document.documentElement.scrollWidth)).toBe(width);
});

test('twelve months thin out at 240 px and come back at 1200 px', async () => {
  await page.open(
    range('max="11" list="marks" data-range style="width:240px"') + datalist(months),
    { head: '<style>body{margin:20px}</style>' },
  );
  const shown = await labels();
  expect([shown[0], shown.at(-1)]).toEqual(['January', 'December']);
  const boxes = await page.boxes('.range-label:not([style*=hidden])');
  boxes.slice(1).forEach(({ left }, index) => expect(left).toBeGreaterThan(boxes[index].right));
  await page.change(() => ($('#a').style.width = '1200px'));
  await expect.poll(labels).toHaveLength(12);
});

test('the labels of every slider are fitted again when a font arrives', async () => {
  const sliders = `${range('list="marks"')}<br>${range('list="marks"', 'b')}`;
  await page.open(`<div data-range>${sliders}</div>${datalist([[100, 'Always']])}`, {
    head: '<style>.range-label { font-family: Late, sans-serif }</style>',
  });
  const [before] = await page.boxes('.range-label');
  await page.change(async () => {
    const font = new FontFace('Late', 'local("DejaVu Sans")', { sizeAdjust: '150%' });
    document.fonts.add(font);
    await font.load();
  });
  const { right } = await page.box('#a');
  const labelBoxes = await page.boxes('.range-label');
  expect(labelBoxes.map(({ width }) => width > before.width + 4)).toEqual([true, true]);
  for (const box of labelBoxes) expectNear(box.right, right, 1);
});

test.runIf(has('above the track'))('labels on both sides get room of their own', async () => {
  await page.open(
    `<p>Before</p>${range('list="marks" data-range')}<br><input id="text"><datalist id="marks"><option value="0" label="Low"><option value="50" label="Up" data-range-side="Above"></datalist>`,
  );
  const [below, above] = await page.boxes('.range-label');
  const input = await page.box('#a');
  expect(above.top).toBeGreaterThanOrEqual((await page.box('p')).bottom);
  expect(above.bottom).toBeLessThanOrEqual(input.top + 6);
  expectNear(above.left + above.width / 2, input.left + 150);
  expect(below.bottom).toBeLessThanOrEqual((await page.box('#text')).top);
});

test('a shared datalist shows each slider the options inside its bounds', async () => {
  await page.open(
    `<div data-range>${range('max="50" list="marks"')}<br>${range('min="40" list="marks"', 'b')}</div>${datalist([0, 45, 100])}`,
  );
  expect(await page.texts('#a + * .range-label')).toEqual(['0', '45']);
  expect(await page.texts('#b + * .range-label')).toEqual(['45', '100']);
  expect(await page.warnings()).toEqual([]);
});

test('the label is the label, else the text; with neither, a bare tick', async () => {
  await page.open(
    `${range('list="marks" data-range')}<datalist id="marks"><option value="0" label="A">x<option value="50">B<option value="70"><option>100</datalist>`,
  );
  expect(await labels()).toEqual(['A', 'B', '100']);
  expect(await page.boxes('.range-mark')).toHaveLength(4);
});

test('generated marks are round, suit the width and stay few', async () => {
  await page.open(
    range('max="1000000" data-range-ticks data-range-labels data-range-format="compact"'),
  );
  expect(await labels()).toEqual(['0', '200K', '400K', '600K', '800K', '1M']);
  await page.change(() => ($('#a').style.width = '1100px'));
  await expect.poll(labels).toHaveLength(21);
  await page.change(() => ($('#a').style.width = '20000px'));
  expect((await page.boxes('.range-mark')).length).toBeLessThanOrEqual(200);
});

test.each(['left', 'right'])(
  'a click on the %s edge of a label gives exactly its value',
  async (edge) => {
    await page.open(
      range('value="80" list="marks" data-range') + datalist([[25, 'A wide quarter']]),
    );
    const box = await page.box('.range-label');
    await page.clickAt([box[edge] + (edge === 'left' ? 2 : -2), box.top + box.height / 2]);
    expect(await page.heard()).toEqual(['input a 25', 'change a 25']);
    expect(await page.focused()).toBe('a');
  },
);

test.each(['disabled', ...ifItHas('`readonly`', 'data-range-readonly')])(
  'a label does nothing when %s',
  async (state) => {
    await page.open(range(`value="80" list="marks" data-range ${state}`) + datalist([25]));
    await page.click('.range-label');
    expect([await page.values(), await page.heard()]).toEqual([[80], []]);
  },
);

test.runIf(has('`reach`'))(
  'marks know the thumb: current, passed, and nearness within the reach',
  async () => {
    await page.open(
      range('value="50" list="marks" data-range-reach="20 40"') + datalist([0, 40, 50, 60, 80]),
    );
    const marks = await page.run(() =>
      $$('.range-mark').map((mark) => [
        Number(Number(getComputedStyle(mark).getPropertyValue('--range-nearness')).toFixed(3)),
        'rangePassed' in mark.dataset,
        'rangeCurrent' in mark.dataset,
      ]),
    );
    expect(marks).toEqual([
      [0, true, false],
      [0.75, true, false],
      [1, true, true],
      [0.5, false, false],
      [0, false, false],
    ]);
  },
);

test.runIf(has('`enhance()`'))(
  'renderMark puts nodes above and below, and they take a click',
  async () => {
    await page.open(range('value="0" list="marks"') + datalist([0, 75]));
    await page.change(() => {
      const bold = (text) => Object.assign(document.createElement('b'), { textContent: text });
      Detent.enhance($('#a'), {
        renderMark: ({ index, label }) => ({ above: bold(`#${index}`), below: label }),
      });
    });
    expect(await labels()).toEqual(['0', '#0', '75', '#1']);
    await page.click('.range-mark:last-child b');
    expect(await page.values()).toEqual([75]);
    expectNear((await page.drawn()).thumb, centreAt(0.75));
  },
);

test('markup in a label is shown as characters', async () => {
  const text = '<img src=x onerror=errors.push(1)>';
  await page.open(
    `${range('list="marks" data-range-snap data-range-tooltip="always"')}<output for="a"></output>${datalist([[50, text]])}`,
  );
  expect(await page.texts('.range-label, .range-tooltip, output')).toEqual([
    text,
    text,
    ...ifItHas('`tooltip`', text),
  ]);
  expect(await page.boxes('img')).toEqual([]);
});

test.each([
  ['min="1" max="21" data-range-labels="5"', '1 5 10 15 21'],
  ['min="1" max="21" data-range-labels="5" data-range-snap', '1 6 11 16 21'],
  ['min="1" max="10" data-range-labels="3"', '1 4 7 10'],
  ['min="50" max="250" data-range-labels="100"', '50 150 250'],
  ...ifItHas('`curve`', [
    'max="500" data-range-curve="pow:2" data-range-labels',
    '0 10 50 150 300 500',
  ]),
  [
    'min="10" max="30" step="0.5" data-range-labels="10" data-range-format="unit:celsius"',
    '10°C 20°C 30°C',
  ],
  ['max="5" step="0.01" data-range-labels="2.5"', '0.0 2.5 5.0'],
  ...ifItHas('`duration`', [
    'max="3600" data-range-format="duration" data-range-labels="30min"',
    '0:00:00 0:30:00 1:00:00',
  ]),
])('%s is labelled %s', async (attributes, expected) => {
  await page.open(range(attributes));
  expect((await labels()).join(' ')).toBe(expected);
});

test('a labelled tick is longer than a bare one', async () => {
  await page.open(range('value="0" data-range-labels="50" data-range-ticks="25"'));
  const [picture, box] = [await page.picture(), await page.box('#a')];
  const lengthAt = (along) =>
    picture.extent(is.tick, { ...box, left: box.left + along, right: box.left + along }, 8).height;
  expect(lengthAt(150)).toBeGreaterThanOrEqual(2 * lengthAt(220));
});

test('marks that the page has made wider do not push one another or a bubble along', async () => {
  const body = range('data-range-labels="50" data-range-tooltip="always"');
  const lefts = async () => (await page.boxes('.range-mark, .range-tooltip')).map(({ x }) => x);
  await page.open(body);
  const usual = await lefts();
  await page.open(body, { head: '<style>.range-mark { width: 9px }</style>' });
  expect(await lefts()).toEqual(usual);
});
