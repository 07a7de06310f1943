import { beforeAll, describe, expect, test } from 'vitest';
import { bundleTailwind } from '../bundles.js';
import {
  centreAt,
  datalist,
  engine,
  expectNear,
  group,
  range,
  server,
  stylesheet,
  usePage,
  withAndWithoutScript,
} from '../harness.js';
import { is } from '../picture.js';

const page = usePage();
const link = (href) => `<link rel="stylesheet" href="${href}">`;
const middleOf = ({ y, height }) => y + height / 2;

beforeAll(async () => {
  const source = '@import "tailwindcss" source(none); @source inline("h-2 range");';
  server.put('/daisy.css', await bundleTailwind(`${source} @plugin "daisyui" { logs: false; }`));
});

describe.each(withAndWithoutScript)('%s', (_, script) => {
  const open = (body, options) =>
    page.open(`<div data-range>${body}</div>`, { script, ...options });

  test.each([
    ['style="height:6px"', ''],
    ['style="height:70px"', ''],
    ['class="h-2"', link('/daisy.css')],
  ])('with %s the track is centred and the thumb whole', async (attribute, head) => {
    await open(`<p style="padding:40px">${range(attribute)}<br>Next line</p>`, { head });
    const [picture, box] = [await page.picture(), await page.box('#a')];
    const thumb = picture.extent(is.thumb, box);
    expect([thumb.width, thumb.height]).toEqual([20, 20]);
    expectNear(middleOf(thumb), middleOf(box), 1);
    expectNear(middleOf(picture.extent(is.track, box)), middleOf(box), 1);
  });

  const skin = (thumb, track = '') =>
    `<style>${['::-webkit-slider-thumb', '::-moz-range-thumb'].map((part) => `#a${part}{${thumb}}`).join('')}
    ${['::-webkit-slider-runnable-track', '::-moz-range-track'].map((part) => `#a${part}{${track}}`).join('')}</style>`;

  test.each([
    [
      "Bootstrap's form-range",
      'form-range',
      link('/node_modules/bootstrap/dist/css/bootstrap.css'),
    ],
    ['Pico', '', link('/node_modules/@picocss/pico/css/pico.css')],
    ["daisyUI's range", 'range', link('/daisy.css')],
    ['a skin for the thumb alone', '', skin('width:12px;height:12px')],
    [
      'a skin for both parts',
      '',
      skin('width:28px;height:28px;margin-top:-9px', 'height:10px;background:#888'),
    ],
  ])('%s gives one track with the thumb on it, in either order', async (_, name, sheet) => {
    const red = skin('background:#f00 !important;border-color:#f00 !important');
    for (const css of [sheet + stylesheet, stylesheet + sheet]) {
      const input = range(`class="${name}" value="30" style="width:300px"`);
      await open(`<p style="padding:40px;background:#fff">${input}</p>`, {
        css: css + red,
        html: 'data-theme="light"',
      });
      const [picture, box] = [await page.picture(), await page.box('#a')];
      const isInked = (pixel) => pixel.some((level) => level < 250);
      const column = {
        ...box,
        left: box.left + 220,
        right: box.left + 221,
        top: box.top - 15,
        bottom: box.bottom + 15,
      };
      const track = picture.extent(isInked, column, 0);
      const inner = Array.from({ length: track.height }, (_, row) =>
        picture.at(track.x, track.y + row).join(),
      );
      expect(new Set(inner.slice(1, -1)).size, 'colours across the track').toBeLessThan(2);
      const filled = picture.extent(
        isInked,
        { ...column, left: box.left + 40, right: box.left + 41 },
        0,
      );
      // Where daisyUI has the last word, its fill is as tall as its input.
      if (css.startsWith(sheet)) expect(filled.height).toBeLessThanOrEqual(track.height + 4);
      const isRed = (pixel) => pixel.join() === '255,0,0';
      expectNear(middleOf(picture.extent(isRed, box)), middleOf(track), 1);
    }
  });

  test('a short slider leaves a click to the button below it', async () => {
    const button = '<button style="display:block;width:99px;height:30px">Go</button>';
    await open(range('style="display:block;height:4px;margin:6px 0"') + button);
    const { x, y } = await page.box('button');
    await page.run(() => void ($('button').onclick = () => (window.wasClicked = true)));
    // WebKitGTK's own slider takes two pixels more.
    await page.clickAt([x + 40, y + (engine === 'webkit' ? 3 : 1)]);
    expect([await page.run(() => window.wasClicked), await page.values()]).toEqual([true, [50]]);
  });

  test("a page's own background-image covers the whole track", async () => {
    await open(range('value="20"'), {
      head: skin('', 'background-image:linear-gradient(#ff0,#ff0)'),
    });
    expect((await page.drawn()).pixel(250, 0)).toEqual([255, 255, 0]);
  });

  test('a datalist adds no item to a grid', async () => {
    const grid = (list) =>
      `<div style="display:grid;grid-template-columns:300px 200px;gap:9px">${range('list="marks"')}${list}<i>Beside</i><i>Below</i></div>`;
    await open(grid('') + datalist([0, 100]));
    const apart = await page.boxes('i');
    await open(grid(datalist([0, 100])));
    expect(await page.boxes('i')).toEqual(apart);
  });
});

test.each([
  ['writing-mode:vertical-lr;direction:rtl', ''],
  ['appearance:slider-vertical', ''],
  ['writing-mode:vertical-lr;direction:rtl;appearance:slider-vertical', 'orient="vertical"'],
])("the page's own %s %s has thumb and fill at its value, and drags", async (css, attribute) => {
  const head = `<style>#a{${css};width:24px;height:300px}</style>`;
  await page.open(range(`value="20" data-range data-range-ticks="50" ${attribute}`), { head });
  const { thumb, fill, ticks } = await page.drawn();
  expectNear(thumb, centreAt(0.2));
  expectNear(fill[1], centreAt(0.2));
  expectNear(ticks[1], 150);
  const { pixel } = await page.drawn();
  expect([pixel(250, 0), pixel(250, 3)]).toEqual([
    [0, 255, 0],
    [255, 255, 255],
  ]);
  await page.drag([0.2, 0.7]);
  expectNear((await page.values())[0], 70, 1);
});

test("the fill follows the page's own CSS direction", async () => {
  await page.open(range('value="20" data-range style="direction:rtl"'));
  const { thumb, fill } = (await page.picture()).slider(await page.box('#a'), true);
  expectNear(thumb, centreAt(0.2));
  expectNear(fill[1], centreAt(0.2));
});

test('accent-color is the accent, also when it changes, unless a token is set', async () => {
  const fill = async () => (await page.drawn()).pixel(40, 0);
  await page.open(`<div style="accent-color:crimson">${range('data-range')}</div>`, {
    flat: false,
  });
  expect(await fill()).toEqual([220, 20, 60]);
  await page.change(() => ($('div').style.accentColor = 'teal'));
  await expect.poll(fill).toEqual([0, 128, 128]);
  await page.change(() => $('div').style.setProperty('--range-accent', 'navy'));
  expect(await fill()).toEqual([0, 0, 128]);
});

test.each([
  ['a gradient along it is the track', 'linear-gradient(to right,#ff0,#ff0)', [255, 255, 0]],
  ['a gradient for text fields is not', 'linear-gradient(#ff0,#ff0)', [0, 255, 0]],
])("of the input's own background, %s", async (_, image, colour) => {
  await page.open(range(`data-range style="background:${image}"`));
  expect((await page.drawn()).pixel(250, 0)).toEqual(colour);
});

// In Firefox, a bare input takes clicks in its own box alone.
test.skipIf(engine === 'firefox').each([
  ['a gradient', 'linear-gradient(to right,#f33 20%,#555 20%)', 9],
  ['a colour', '#ddd', 6],
])(
  "beside a 6 px track of the page's, painted with %s, a click moves it",
  async (_, paint, off) => {
    const thumb = '#a::-webkit-slider-thumb{appearance:none;width:20px;height:20px}';
    const head = `<style>#a{appearance:none;height:6px;background:${paint}}${thumb}</style>`;
    await page.open(range('data-range'), { head });
    for (const [share, side] of [
      [0.8, 1],
      [0.2, -1],
    ]) {
      const [x, y] = await page.pointAt(share);
      await page.clickAt([x, y + side * off]);
      expect(await page.values()).toEqual([share * 100]);
    }
  },
);

describe('unstyled', () => {
  const parts = (thumb, track) =>
    `[type=range]${thumb}{appearance:none;box-sizing:border-box;width:20px;height:20px;border:0;border-radius:0;background:#f00}[type=range]${track}{height:20px;background:#ccc}`;
  const head = `<style>[type=range]{appearance:none;height:20px;margin:0;background:#eee}
    ${parts('::-webkit-slider-thumb', '::-webkit-slider-runnable-track')}${parts('::-moz-range-thumb', '::-moz-range-track')}</style>`;

  test("keeps the page's skin to the pixel, and the script works", async () => {
    const body = `<p data-range="unstyled">${range('value="30"')}</p><output for="a"></output>`;
    const row = async () => {
      const { pixel } = await page.drawn();
      return [-12, -9, 0, 9].flatMap((across) =>
        [2, 50, 94, 200].map((along) => pixel(along, across)),
      );
    };
    await page.open(body, { head, css: '', script: '' });
    const bare = [await row(), await page.box('#a')];
    await page.open(body, { head });
    expect([await row(), await page.box('#a')]).toEqual(bare);
    expect(await page.output()).toBe('30');
  });

  test("keeps its length beside the page's own ::before and ::after", async () => {
    const body = range('value="0" data-range="unstyled"');
    const ends = `${head}<style>#a::before,#a::after{content:"";width:9px}</style>`;
    await page.open(body, { head: ends, css: '', script: '' });
    const { thumb } = await page.drawn();
    await page.open(body, { head: ends });
    expect((await page.drawn()).thumb).toBe(thumb);
  });

  test('has a scale, a shifted thumb and a stacked group', async () => {
    const curved = group('data-range-curve="pow:2" data-range-ticks="25"', [25, 81]);
    await page.open(`<div data-range="unstyled">${curved}</div>`, { head });
    await page.drag([0.9, 1]);
    const { thumbs } = await page.drawn();
    [0.5, 1].forEach((share, end) => expectNear(thumbs[end], centreAt(share)));
    const [input, tick] = [await page.box('#a'), (await page.boxes('.range-mark'))[1]];
    expectNear(tick.x - input.x, 150);
  });
});
