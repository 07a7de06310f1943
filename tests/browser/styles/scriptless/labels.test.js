import { describe, expect, test } from 'vitest';
import { datalist, engine, expectNear, range, stylesheet, usePage } from '../../harness.js';

const page = usePage();
const listed = (id, width) =>
  range(`list="${id}-marks" style="width:${width}px"`, id) + datalist([0, 100], `${id}-marks`);
const sliders = `<p>${listed('a', 200)}<br>${listed('b', 250)}</p><div>${listed('c', 300)}</div>`;

// WebKit draws no datalist.
test.skipIf(engine === 'webkit').each([
  ['the document', sliders],
  [
    'a shadow root',
    `<main><template shadowrootmode="open">${stylesheet}${sliders}</template></main>`,
  ],
])('with no script, each datalist in %s hangs under its own input', async (_, body) => {
  await page.open(body, { script: '' });
  const boxes = await page.run(() =>
    [...($('main')?.shadowRoot ?? document).querySelectorAll('input, datalist')].map((one) =>
      one.getBoundingClientRect().toJSON(),
    ),
  );
  for (const index of [0, 2, 4]) {
    const [input, list] = boxes.slice(index);
    for (const side of ['left', 'right', 'bottom']) expectNear(list[side], input[side]);
  }
});

describe.skipIf(engine === 'webkit').each([
  [
    'words',
    '',
    '<option>Low</option><option>Medium</option><option>High</option><option>Top</option>',
  ],
  [
    'the words of a rating scale',
    'min="1" max="4"',
    ['Not at all', 'No', 'Yes', 'Fully']
      .map((word, index) => `<option value="${index + 1}">${word}</option>`)
      .join(''),
  ],
  [
    'times',
    'min="08:00" max="18:00"',
    ['08:00', '09:00', '10:00', '18:00']
      .map((time) => `<option value="${time}">${time}</option>`)
      .join(''),
  ],
])('with no script, options that are %s', (_, bounds, options) => {
  test.each([
    ['in a field', 'class="detent-field" style="width:300px"'],
    ['in a block', ''],
    ['from right to left', 'dir="rtl"'],
  ])('are evenly spread %s', async (_, parent) => {
    await page.open(
      `<div ${parent}>${range(`list="marks" ${bounds}`)}<datalist id="marks">${options}</datalist></div>`,
      { script: '' },
    );
    const input = await page.box('#a');
    const labels = (await page.boxes('option')).sort((one, other) => one.left - other.left);
    const gaps = labels.slice(1).map(({ left }, index) => left - labels[index].right);
    expectNear(labels[0].left, input.left);
    expectNear(labels[3].right, input.right);
    expect(gaps[0]).toBeGreaterThan(20);
    for (const gap of gaps) expectNear(gap, gaps[0]);
  });
});

// The other engines have no typed `attr()` yet.
describe.runIf(engine === 'chromium')('with no script, options that are numbers', () => {
  const textBoxes = async () => {
    const picture = await page.picture();
    const boxes = await page.boxes('option');
    const isOwn = (index) => (pixel) =>
      pixel.every((level, channel) => (channel === index ? level > 200 : level < 150));
    return boxes.map((box, index) => picture.extent(isOwn(index), box, 0));
  };
  const head = `<style>body{--range-fill-color:#000;--range-accent:#000}
    option:nth-child(1){color:red}option:nth-child(2){color:lime}option:nth-child(3){color:blue}</style>`;
  const open = (parent, bounds, options) =>
    page.open(
      `<div ${parent}>${range(`list="marks" ${bounds}`)}${datalist(options)}</div>${sliders}`,
      {
        script: '',
        flat: false,
        head,
      },
    );

  describe.each(['class="detent-field" style="width:300px"', '', 'dir="rtl"'])('(%s)', (parent) => {
    test.each([
      [0, 100, [0, 10, 100]],
      [0, 100, [25, 50, 75]],
      [-0.5, 0.5, [-0.5, -0.2, 0.4]],
      [1990, 2020, [1990, 2000, 2015]],
      [1e5, 5e7, [1e5, 1e7, 4.5e7]],
    ])('stand under their values, from %s to %s: %s', async (min, max, values) => {
      await open(
        parent,
        `min="${min}" max="${max}" step="any"`,
        values.map((value) => [value, 'H']),
      );
      const labels = await textBoxes();
      for (const [index, value] of values.entries()) {
        const [x, y] = await page.pointAt((value - min) / (max - min));
        expectNear(labels[index].x + labels[index].width / 2, x);
        expectNear(labels[index].y, y + 12, 8);
      }
      expect(await page.run(() => document.documentElement.scrollHeight <= innerHeight)).toBe(true);
    });

    test('stay inside the ends', async () => {
      await open(parent, '', [[0, 'Not at all'], 50, [100, 'Very much']]);
      const [input, labels] = [await page.box('#a'), (await page.boxes('option')).slice(0, 3)];
      expectNear(Math.min(...labels.map(({ left }) => left)), input.left);
      expectNear(Math.max(...labels.map(({ right }) => right)), input.right);
    });
  });

  test("stand under large values under a page's reset", async () => {
    await open(
      'class="detent-field" style="width:300px"',
      'max="200000"',
      [0, 150_000, 200_000].map((value) => [value, 'H']),
    );
    await page.change(() =>
      document.head.insertAdjacentHTML('beforeend', '<style>*, ::before { padding: 0 }</style>'),
    );
    const { x, width } = (await page.boxes('option'))[1];
    expectNear(x + width / 2, (await page.pointAt(0.75))[0]);
  });

  test('scroll with their slider', async () => {
    await open(
      'style="overflow:auto;height:90px;padding-top:60px"',
      'style="margin-bottom:300px"',
      [0, 10, 100],
    );
    const distance = async () => (await page.box('option')).top - (await page.box('#a')).top;
    const before = await distance();
    await page.change(() => ($('div').scrollTop = 40));
    await expect.poll(distance).toBe(before);
  });

  test.each(['data-range-curve="marks"', 'data-range-choices'])(
    'are evenly spread with %s',
    async (option) => {
      await open('', option, [10, 20, 90]);
      const { x, width } = (await page.boxes('option'))[1];
      expectNear(x + width / 2, (await page.pointAt(0.5))[0]);
    },
  );
});
