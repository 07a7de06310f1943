import { describe, expect, test } from 'vitest';
import { contrast } from '../../../demo/contrast.js';
import {
  centreAt,
  datalist,
  expectNear,
  range,
  stylesheet,
  usePage,
  withAndWithoutScript,
} from '../harness.js';
import { is } from '../picture.js';

const page = usePage();

describe.each(withAndWithoutScript)('%s', (_, script) => {
  const open = (body, options) =>
    page.open(`<div data-range>${body}</div>`, { script, ...options });

  async function expectFilledTo(value) {
    const { thumb, fill } = await page.drawn();
    expectNear(thumb, centreAt(value / 100));
    expectNear(fill[1], centreAt(value / 100));
    expectNear(fill[0], 0, 3);
  }

  test.each([0, 25, 50, 100])('the fill ends under the thumb at %i', async (value) => {
    await open(range(`value="${value}"`));
    await expectFilledTo(value);
  });

  test('the thumb covers the end of the fill', async () => {
    await open(range('value="50" style="--range-thumb-color: #f00"'));
    const { pixel } = await page.drawn();
    expect([-6, -2, 2].filter((offset) => !is.thumb(pixel(150 + offset, 0)))).toEqual([]);
  });

  test.each([
    ['right to left', 'rtl', ''],
    ['vertical', 'ltr', 'data-range-vertical'],
    ['vertical in a right-to-left page', 'rtl', 'data-range-vertical'],
  ])('%s', async (_, dir, attribute) => {
    await open(`<div dir="${dir}">${range(`value="25" ${attribute}`)}</div>`);
    const { width, height } = await page.box('#a');
    expect(height > width).toBe(Boolean(attribute));
    const isOurs = !attribute || Boolean(script) || !(await page.drawsOwnUpright());
    expect(await page.run(() => getComputedStyle($('#a')).appearance === 'none')).toBe(isOurs);
    if (isOurs) await expectFilledTo(25);
    await page.press('Tab', 'ArrowUp');
    expect(await page.values()).toEqual([26]);
    await page.drag([0.26, 0.75]);
    await page.moveTo([1, 1]);
    await page.rest();
    expectNear((await page.values())[0], 75, isOurs ? 0 : 1);
    if (isOurs) await expectFilledTo(75);
  });

  test.each([
    ['an English island in an Arabic page', 'lang="ar" dir="rtl"', 'dir="ltr"', 'Hello'],
    ['text that sets the direction', 'lang="en"', 'dir="auto"', 'שלום'],
  ])('the fill follows the direction of %s', async (_, html, attribute, text) => {
    await open(`<p ${attribute}>${text}<br>${range('value="25"')}</p>`, { html });
    await expectFilledTo(25);
  });

  test('the fill reverses when the direction changes', async () => {
    await open(range('value="25"'));
    await page.change(() => void (document.body.dir = 'rtl'));
    await expectFilledTo(25);
  });

  test('a square 28 px thumb is centred on a 4 px track', async () => {
    await open(
      range('style="--range-thumb-size:28px;--range-thumb-radius:0;--range-track-size:4px"'),
    );
    const [picture, box] = [await page.picture(), await page.box('#a')];
    const thumb = picture.extent(is.thumb, box);
    const track = picture.extent(is.track, box);
    expect([thumb.width, thumb.height, track.height]).toEqual([28, 28, 4]);
    expectNear(thumb.y + 14, track.y + 2, 0.5);
    expect(is.thumb(picture.at(thumb.x, thumb.y))).toBe(true);
  });

  test.each([0, 100])('Tab shows a whole ring at %i', async (value) => {
    await open(range(`value="${value}"`));
    await page.press('Tab');
    await page.rest();
    const ring = (await page.picture()).extent(is.ring, await page.box('#a'));
    expectNear(ring.width, 28, 1);
    expectNear(ring.height, 28, 1);
  });

  test.each(['', 'data-range-snap'])(
    'a drag shows no ring, and a key after it does (%s)',
    async (snap) => {
      await open(range(snap));
      await page.drag([0.5, 0.7]);
      const ring = async () => (await page.picture()).extent(is.ring, await page.box('#a'));
      expect(await page.focused()).toBe('a');
      expect(await ring()).toBeUndefined();
      if (!script || !snap) return;
      await page.press('ArrowUp');
      await page.rest();
      expect(await ring()).toBeDefined();
    },
  );

  test('the thumb grows on hover, but not in a disabled fieldset', async () => {
    await open(`<fieldset>${range()}</fieldset>`);
    const size = async () => (await page.picture()).extent(is.thumb, await page.box('#a')).width;
    await page.moveTo(await page.pointAt(0.5));
    await expect.poll(size).toBeGreaterThan(21);
    await page.change(() => ($('fieldset').disabled = true));
    await expect.poll(size).toBe(20);
    expect((await page.drawn()).fill).toBeUndefined();
  });

  test('a slider with no width of its own fills its parent, beside its margins', async () => {
    await open(`<p style="width:400px">${range('style="margin:0 10px"')}</p>`, {
      head: '<style>#a{width:revert-layer}</style>',
    });
    expect((await page.box('#a')).width).toBe(380);
  });

  test('a slider as wide as the page does not make it scroll', async () => {
    await open(range('value="100" style="width:100%"'), { head: '<style>body{margin:0}</style>' });
    expect(
      await page.run(() => document.documentElement.scrollWidth - innerWidth),
    ).toBeLessThanOrEqual(0);
  });

  test('inside a shadow root', async () => {
    await open(
      `<div id="a" style="width:300px;height:32px"><template shadowrootmode="open">${stylesheet}${range('value="25" data-range style="display:block"')}</template></div>`,
    );
    await page.change(() => window.Detent?.observe($('#a').shadowRoot));
    await expectFilledTo(25);
  });
});

test.each([
  ['white', ''],
  ['a dark colour scheme', ':root{color-scheme:dark} body{background:Canvas;color:CanvasText}'],
  ['a dark page that declares nothing', 'body{background:#222;color:#eee}'],
  ['white with grey text', 'body{color:#444}'],
])('the default tokens have contrast on %s', async (_, css) => {
  const marks = datalist([[100, '███']]);
  await page.open(range('value="25" list="marks" data-range') + marks, {
    flat: false,
    head: `<style>${css}</style>`,
  });
  await page.press('Tab');
  await page.rest();
  const { pixel } = await page.drawn();
  const picture = await page.picture();
  const best = (...pixels) => Math.max(...pixels.map((one) => contrast(one, picture.at(5, 5))));
  const label = await page.box('.range-label');
  expect(best(pixel(200, 0)), 'track').toBeGreaterThanOrEqual(3);
  expect(best(pixel(30, 0)), 'fill').toBeGreaterThanOrEqual(3);
  expect(best(pixel(80, -9), pixel(80, -10)), 'thumb').toBeGreaterThanOrEqual(3);
  expect(best(pixel(80, -13), pixel(80, -14)), 'ring').toBeGreaterThanOrEqual(3);
  expect(best(picture.at(label.x + 7, label.y + 11)), 'label').toBeGreaterThanOrEqual(4.5);
});

test('the accent alone, set on the input, re-themes the slider and its scale, also later', async () => {
  const head = '<style>.blue{--range-accent:#00f}</style>';
  await page.open(range('value="50" data-range-ticks="25" style="--range-thumb-size:20px"'), {
    flat: false,
    head,
  });
  await page.change(() => $('#a').classList.add('blue'));
  await expect
    .poll(async () => {
      const { pixel } = await page.drawn();
      return [
        pixel(30, 0),
        [79, 80].map((x) => pixel(x, 14)).sort((one, other) => one[0] - other[0])[0],
      ];
    })
    .toEqual([
      [0, 0, 255],
      [0, 0, 255],
    ]);
});

test('without colour, the fill is told from the track by its thickness', async () => {
  await page.open(range('data-range'));
  const [picture, box] = [await page.picture(), await page.box('#a')];
  expect([is.fill, is.track].map((part) => picture.extent(part, box).height)).toEqual([6, 2]);
});

test('the fill starts from the origin', async () => {
  await page.open(range('min="-50" max="50" value="-25" data-range-origin="0"'));
  const { fill } = await page.drawn();
  expectNear(fill[0], 80);
  expectNear(fill[1], 150);
});

test('the enhancer takes over from a datalist with no jump', async () => {
  const slider = range('list="marks" data-range') + datalist([0, 50, 100]);
  const body = `<div class="detent-field">${slider}</div>${slider.replaceAll('"a"', '"b"').replaceAll('marks', 'more')}<p>After</p>`;
  await page.open(body, { script: '' });
  const before = await page.box('p');
  const [inField, alone] = await page.boxes('datalist');
  expect(inField.height).toBeGreaterThan(10);
  // Outside a field it hangs on an anchor.
  expect(alone.height > 10).toBe(await page.run(() => CSS.supports('anchor-scope', 'all')));
  await page.open(body);
  expect((await page.boxes('datalist')).map(({ height }) => height)).toEqual([0, 0]);
  expectNear((await page.box('p')).top, before.top, 0.5);
});

test('data-range="off" keeps both away, and scoped.css styles only what opts in', async () => {
  const body = `${range()}${range('class="range-slider"', 'b')}${range('data-range', 'c')}<p data-range=" OFF ">${range('data-range-snap', 'd')}</p>`;
  const styled = () =>
    page.run(() => $$('input').map((input) => getComputedStyle(input).appearance === 'none'));
  await page.open(body);
  expect(await styled()).toEqual([true, true, true, false]);
  expect(await page.run(() => $$('[data-range-ready]').map(({ id }) => id))).toEqual(['c']);
  await page.open(body, { css: '<link rel="stylesheet" href="/dist/scoped.css">' });
  expect(await styled()).toEqual([false, true, true, false]);
});

test('the track shows on both sides of a fill, whatever the lengths come to', async () => {
  const rows = Array.from({ length: 60 }, (_, index) => {
    const style = `display: block; height: 6px; width: ${448 + index}px`;
    return range(`value="45" data-range-origin="10" style="${style}"`, `s${index}`);
  });
  // Colours that are not sRGB take another way through Firefox.
  const tokens =
    '--range-thumb-border-color: transparent; --range-track-color: oklch(87% 0.29 142)';
  await page.open(`<div style="${tokens}">${rows.join('')}</div>`);
  const picture = await page.picture();
  const whole = (await page.boxes('input')).filter((box) => {
    const { pixel } = picture.slider(box);
    return is.track(pixel(20, 0)) && is.fill(pixel(100, 0)) && is.track(pixel(400, 0));
  });
  expect(whole).toHaveLength(60);
});

test('a vertical slider at the edge of the page does not make it scroll', async () => {
  await page.open(range('data-range-vertical style="position: absolute; right: 0"'));
  expect(await page.run(() => document.body.parentNode.scrollWidth - innerWidth)).toBeLessThan(1);
});
