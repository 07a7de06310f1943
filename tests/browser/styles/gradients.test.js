import { describe, expect, test } from 'vitest';
import {
  centreAt,
  engine,
  expectNear,
  group,
  range,
  usePage,
  withAndWithoutScript,
} from '../harness.js';
import { is } from '../picture.js';
import {
  blue,
  colourCheck,
  directions,
  lime,
  plain,
  red,
  white,
  yellow,
} from '../track-colours.js';

const page = usePage();
const expectColours = colourCheck(page);
const hasStyleQueries = engine !== 'firefox-no-anchors';

describe.each(withAndWithoutScript)('%s', (_, script) => {
  const open = (tokens, attributes = '', dir = 'ltr') =>
    page.open(
      `<div data-range dir="${dir}" style="${plain};${tokens}">${range(`value="25" ${attributes}`)}</div>`,
      { script, flat: false },
    );

  test.each(directions)(
    "a track gradient spans the thumb's travel, %s",
    async (_, dir, attribute) => {
      await open('--range-track-gradient:red,lime,blue', attribute, dir);
      const isOurs = !attribute || Boolean(script) || !(await page.drawsOwnUpright());
      expect(await page.run(() => getComputedStyle($('#a')).appearance === 'none')).toBe(isOurs);
      if (isOurs)
        await expectColours({
          2: red,
          10: red,
          80: [127, 127, 0],
          150: lime,
          289: blue,
          297: blue,
        });
    },
  );

  test.runIf(hasStyleQueries)('a gradient may start with its colour space', async () => {
    await open('--range-track-gradient:in hsl longer hue,red,blue');
    await expectColours({ 2: red, 80: yellow, 150: lime, 297: blue });
  });

  test.runIf(hasStyleQueries).each(['track', 'fill'])(
    'a misspelt %s gradient leaves the plain track',
    async (part) => {
      await open(`--range-${part}-gradient:red,bleu;--range-track-color:lime;--range-accent:blue`);
      await expectColours({ 30: blue, 200: lime });
    },
  );

  test('a fill token puts the fill on top of a gradient', async () => {
    await open('--range-track-gradient:red,lime,blue;--range-fill-color:yellow');
    await expectColours({ 4: yellow, 70: yellow, 150: lime, 295: blue });
  });

  test('an image shows through a gradient, at its own size', async () => {
    await open(
      '--range-track-gradient:transparent 50%,blue 0;--range-track-image:linear-gradient(90deg,red 50%,lime 0) 0 0/20px',
    );
    await expectColours({ 5: red, 15: lime, 125: red, 135: lime, 200: blue });
  });

  test('the thumb takes an image', async () => {
    await open('--range-thumb-image:linear-gradient(#ff0,#ff0)');
    await expectColours({ 80: yellow });
  });
});

test.runIf(hasStyleQueries).each([
  ['red,bleu', lime],
  ['in hsl,blue,blue', blue],
])('a slider that is added later checks the gradient %s too', async (stops, colour) => {
  await page.open(`<main style="${plain};--range-track-color:lime"></main>`, { flat: false });
  const input = range(`value="25" data-range style="--range-track-gradient:${stops}"`);
  await page.change((html) => void ($('main').innerHTML = html), input);
  await expectColours({ 200: colour });
});

describe.each(directions)('%s', (_, dir, attribute) => {
  const open = (tokens, body) =>
    page.open(
      `<div dir="${dir}" style="${plain};--range-track-color:#fff;${tokens}">${body}</div>`,
      { flat: false },
    );
  const graded = '--range-fill-gradient:red,lime,blue';

  test('a fill gradient shows as far as the fill goes', async () => {
    await open(graded, range(`value="75" data-range ${attribute}`));
    await expectColours({ 2: red, 10: red, 150: lime, 217: [0, 133, 122], 224: white });
    await open(graded, group(attribute, [25, 75]));
    await expectColours({ 2: white, 76: white, 83: [122, 133, 0], 150: lime, 224: white });
  });

  test.runIf(hasStyleQueries)('a fill gradient may start with its colour space', async () => {
    await open(
      '--range-fill-gradient:in hsl longer hue,red,blue',
      range(`value="75" data-range ${attribute}`),
    );
    await expectColours({ 2: red, 80: yellow, 150: lime, 224: white });
  });
});

describe.each(['', 'data-range-ticks="50"', 'style="transition: opacity .2s"'])(
  'a plain slider (%s)',
  (marks) => {
    const open = () =>
      page.open(`<main><div>${range(`value="90" data-range ${marks}`)}</div></main>`);
    const isGraded = async () => is.tick((await page.drawn()).pixel(100, 0));

    test.each([
      ['--range-track-gradient', '#f0f, #f0f'],
      ['--range-fill-gradient', '#f0f, #f0f'],
      ['--range-track-image', 'linear-gradient(#f0f, #f0f)'],
    ])('takes a later %s from an ancestor, and gives it up', async (name, value) => {
      await open();
      await page.change(() => $('div').style.setProperty('--range-fill-color', 'transparent'));
      await page.change((...token) => $('main').style.setProperty(...token), name, value);
      await expect.poll(isGraded).toBe(true);
      await page.change(() => $('main').removeAttribute('style'));
      expect(await isGraded()).toBe(false);
    });

    test('takes a gradient that came while it was hidden', async () => {
      await open();
      await page.change(() => void ($('main').style = 'display: none'));
      await page.change(() => void ($('main').style = '--range-fill-gradient: #f0f, #f0f'));
      await expect.poll(isGraded).toBe(true);
    });
  },
);

test.each([
  ['100', ''],
  ['150', ''],
  ['100', 'dir="rtl"'],
  ['100', 'style="--range-fill-gradient: #00f, #00f"'],
  ['100', 'data-range-zones="70" style="--range-zone-2: #00f"'],
])('with the origin at %s, the fill reaches the far end (%s)', async (origin, more) => {
  await page.open(range(`value="40" data-range-origin="${origin}" ${more}`));
  const { fill } = await page.drawn();
  expectNear(fill[0], centreAt(0.4));
  expectNear(fill[1], 300);
});
