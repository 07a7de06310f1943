// Tokens and sizes, read from pixels.
import { describe, expect, test } from 'vitest';
import { contrast } from '../../demo/contrast.js';
import { expectNear, range, usePage, withAndWithoutScript } from './harness.js';
import { is } from './picture.js';

const page = usePage();
const distance = (one, other) => Math.max(...one.map((level, at) => Math.abs(level - other[at])));
const white = [255, 255, 255];

describe.each(withAndWithoutScript)('%s', (_, script) => {
  const open = (body, options) =>
    page.open(`<div data-range>${body}</div>`, { script, ...options });

  test('--range-height sets a row with its controls, and the ring stays whole', async () => {
    await open(
      `<div class="detent-row" style="--range-height:24px">${range()}<button>+</button><input type="number" data-range-for="a"></div>`,
    );
    const boxes = await page.boxes('.detent-row, input, button');
    expect(boxes.map(({ height }) => height)).toEqual([24, 24, 24, 24]);
    await page.press('Tab');
    await page.rest();
    expectNear((await page.picture()).extent(is.ring, boxes[1]).height, 28, 1);
  });

  test.each([
    ['#f0f', [255, 0, 255]],
    ['transparent', white],
  ])('--range-halo-color: %s colours the glow', async (colour, expected) => {
    await open(range(`style="--range-halo-color:${colour};--range-duration:0s"`));
    await page.moveTo(await page.pointAt(0.5));
    const thumb = async () => (await page.picture()).extent(is.thumb, await page.box('#a'));
    await expect.poll(async () => (await thumb()).height).toBeGreaterThan(21);
    expect((await page.drawn()).pixel(150, -14)).toEqual(expected);
  });

  test('under a 10 px root, sizes are those of a 14 px one', async () => {
    const sizesAt = async (root) => {
      await open(
        `${range('data-range-labels')}<p class="detent-hint">Hint</p>${range('class="detent-small"', 'b')}`,
        { head: `<style>html{font-size:${root}px}</style>` },
      );
      const picture = await page.picture();
      const thumbs = (await page.boxes('input')).map((box) => picture.extent(is.thumb, box, 0));
      const texts = await page.run(() =>
        $$('.range-label, p').map((text) => getComputedStyle(text).fontSize),
      );
      return [thumbs.map(({ width }) => width), texts];
    };
    const [small, usual] = [await sizesAt(10), await sizesAt(14)];
    expect(small).toEqual(usual);
    expectNear(small[0][0], 17.5, 1);
  });

  test("a disabled thumb loses the page's colour", async () => {
    await open(range('disabled style="--range-thumb-color:purple"'));
    const { pixel } = await page.drawn();
    const colour = pixel(150, -5);
    expect(Math.max(...colour) - Math.min(...colour)).toBeLessThan(20);
    expect(distance(colour, white)).toBeGreaterThan(60);
  });

  test('a small fill has no seam', async () => {
    await open(range('class="detent-small"'));
    const { pixel } = await page.drawn();
    expect([5, 6, 7, 8, 9].filter((along) => !is.fill(pixel(along, 1)))).toEqual([]);
  });

  test.each([
    ['track', 'ltr'],
    ['track', 'rtl'],
    ['fill', 'ltr'],
  ])('a small %s gradient has no seam on a dark page (%s)', async (part, dir) => {
    const colour = part === 'fill' ? '#fff' : 'transparent';
    const tokens = `--range-track-size:8px;--range-${part}-gradient:#fff,#fff;--range-fill-color:${colour};--range-thumb-border-color:transparent`;
    await open(range(`class="detent-small" dir="${dir}" value="100" style="${tokens}"`), {
      head: '<style>body{background:#000}</style>',
    });
    const { pixel } = await page.drawn();
    const alongs = Array.from({ length: part === 'track' ? 294 : 287 }, (_, index) => index + 3);
    expect(alongs.filter((along) => distance(pixel(along, 0), white) > 8)).toEqual([]);
  });
});

test.each([
  ['ticks', '', 14],
  ['dots', '--range-dot-size:12px', 4],
])('--range-tick-passed-color colours the %s within the fill', async (_, dots, across) => {
  await page.open(
    `<div style="--range-tick-passed-color:#0ff;${dots}">${range('data-range-ticks="25"')}</div>`,
  );
  const { pixel } = await page.drawn();
  const has = (colour, along) => [-1, 0].some((off) => colour(pixel(along + off, across)));
  expect([has(is.ring, 80), has(is.tick, 220)]).toEqual([true, true]);
});

test.each(['', 'body{background:#111;color:#eee}'])(
  'dots that fit inside the track show on it and on the fill (%s)',
  async (css) => {
    await page.open(
      range('data-range-ticks="25" style="--range-dot-size:4px;--range-track-size:16px"'),
      { flat: false, head: `<style>${css}</style>` },
    );
    const { pixel } = await page.drawn();
    for (const along of [79, 219]) {
      expect(contrast(pixel(along, 0), pixel(along + 20, 0))).toBeGreaterThan(3);
    }
  },
);
