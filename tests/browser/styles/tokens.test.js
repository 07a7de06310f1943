// Tokens and sizes, read from pixels.
import { describe, expect, test } from 'vitest';
import { contrast } from '../../../demo/contrast.js';
import { expectNear, group, range, usePage, withAndWithoutScript } from '../harness.js';
import { is } from '../picture.js';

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

  test.each([
    '--range-thumb-border-width:0',
    '--range-thumb-border-width:0px;--range-thumb-color:#fff',
    '--range-thumb-border-color:transparent',
    '--range-thumb-border-color:white',
  ])('a disabled white thumb can be seen with %s', async (tokens) => {
    await open(range(`disabled style="--range-thumb-shadow:0 2px 6px #0006;${tokens}"`), {
      flat: false,
    });
    const { pixel } = await page.drawn();
    expect(
      Math.max(...[-12, -11, -10].map((up) => contrast(pixel(150, up), white))),
    ).toBeGreaterThan(2.5);
  });

  test('--range-disabled-color colours the fill and the thumb of a disabled slider alone', async () => {
    await open(
      `<div style="--range-disabled-color:#f0f">${range('disabled')}${range('', 'b')}</div>`,
      {
        flat: false,
      },
    );
    const isColoured = ({ pixel }) => [is.tick(pixel(60, 0)), is.tick(pixel(150, -5))];
    expect(isColoured(await page.drawn())).toEqual([true, true]);
    expect(isColoured(await page.drawn('#b'))).toEqual([false, false]);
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

describe('--range-thumb-gap', () => {
  const card = [255, 255, 0];
  const head =
    '<style>body{background:#ff0}.flat{--range-thumb-gap:8px;--range-track-size:12px}</style>';

  test.each(['', 'dir="rtl"', 'data-range-vertical'])(
    'lets the page show on each side of the thumb (%s)',
    async (attribute) => {
      await page.open(range(`data-range ${attribute}`), { head });
      await page.drag([0.5, 0.25]);
      await page.moveTo([1, 1]);
      await page.rest();
      const { pixel } = await page.drawn();
      expect([pixel(64, 0), pixel(95, 0)]).toEqual([card, card]);
      expect([is.fill(pixel(60, 0)), is.track(pixel(99, 0))]).toEqual([true, true]);
    },
  );

  test('shows no false gap with no script', async () => {
    await page.open(range(), { head, script: '' });
    const { pixel } = await page.drawn();
    const alongs = Array.from({ length: 120 }, (_, index) => index + 5);
    expect(alongs.filter((along) => !distance(pixel(along, 0), card))).toEqual([]);
  });

  test('leaves a group its whole track', async () => {
    await page.open(group('', [25, 75]), { head });
    const { pixel } = await page.drawn();
    expect([is.track(pixel(64, 0)), is.fill(pixel(95, 0)), is.track(pixel(235, 0))]).not.toContain(
      false,
    );
  });
});

test.each(['', 'dir="rtl"', 'data-range-vertical'])(
  'small dots are round, and inside the track of a narrow thumb (%s)',
  async (attribute) => {
    const tokens = '--range-dot-size:4px;--range-track-size:16px;--range-thumb-width:4px';
    await page.open(range(`data-range-ticks="25" value="40" style="${tokens}" ${attribute}`));
    const { pixel } = await page.drawn();
    const offsets = [-4, -3, -2, -1, 0, 1, 2, 3];
    for (const centre of [8, 76, 224, 292]) {
      const length = offsets.filter((off) => is.tick(pixel(centre + off, 0))).length;
      const thickness = offsets.filter((off) => is.tick(pixel(centre, off))).length;
      expect([length, thickness], `at ${centre}`).toEqual([4, 4]);
    }
  },
);

test.each(['above', 'below'])('tokens size the labels and a tooltip %s the track', async (side) => {
  const tokens =
    '--range-label-size:18px;--range-tooltip-size:24px;--range-tooltip-padding:10px 20px';
  await page.open(
    `<div>${range(`data-range-labels="50" data-range-tooltip="always" data-range-tooltip-side="${side}" style="${tokens}"`)}</div>`,
  );
  const styles = await page.run(() =>
    [$('.range-label'), $('.range-tooltip')].map((one) => getComputedStyle(one).fontSize),
  );
  expect(styles).toEqual(['18px', '24px']);
  const [parent, tooltip] = [await page.box('div'), await page.box('.range-tooltip')];
  expectNear(tooltip.height, 32 + 20);
  expect(tooltip.top).toBeGreaterThanOrEqual(parent.top - 1);
  expect(tooltip.bottom).toBeLessThanOrEqual(parent.bottom + 1);
});
