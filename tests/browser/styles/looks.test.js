import { describe, expect, test } from 'vitest';
import { contrast } from '../../../demo/contrast.js';
import { expectNear, range, usePage } from '../harness.js';
import { is } from '../picture.js';

const page = usePage();
const sheet = '<link rel="stylesheet" href="/dist/looks.css">';
const schemes = { light: '', dark: ':root{color-scheme:dark} body{background:#1b1d22;color:#eee}' };
const offsets = Array.from({ length: 45 }, (_, index) => index - 22);

describe.each(['bar', 'pill', 'fader', 'hairline', 'dots', 'soft'])('%s', (look) => {
  test.each([
    ['light', 'ltr', ''],
    ['dark', 'rtl', ''],
    ['dark', 'ltr', 'data-range-vertical'],
  ])('keeps the contrast, the ring and the target: %s, %s %s', async (scheme, dir, attribute) => {
    await page.open(
      `<div class="detent-${look}" dir="${dir}">${range(`data-range ${attribute}`)}</div>`,
      {
        flat: false,
        head: `${sheet}<style>*{--range-duration:0s}${schemes[scheme]}</style>`,
      },
    );
    const behind = (await page.picture()).at(5, 5);
    const atRest = await page.drawn();
    await page.press('Tab');
    await page.rest();
    const focused = await page.drawn();
    const inkAt = ({ pixel }, along) =>
      offsets.filter((across) => contrast(pixel(along, across), behind) >= 3);
    const [fill, track, ring] = [inkAt(atRest, 60), inkAt(atRest, 240), inkAt(focused, 150)];
    expect(track.length, 'track').toBeGreaterThan(0);
    expect(fill.length, 'fill, without its colour').toBeGreaterThanOrEqual(2 * track.length);
    expect(ring.at(-1) - Math.max(0, ...inkAt(atRest, 150)), 'ring').toBeGreaterThanOrEqual(3);
    const { width, height } = await page.box('#a');
    expect(Math.min(width, height), 'target').toBeGreaterThanOrEqual(24);
  });
});

test("the hairline's thumb shows on hover and on focus", async () => {
  await page.open(range('class="detent-hairline"'), { head: sheet });
  const thumbs = async () => (await page.rest(), (await page.drawn()).thumbs.length);
  expect(await thumbs()).toBe(0);
  await page.moveTo(await page.pointAt(0.9));
  await expect.poll(thumbs).toBe(1);
  await page.moveTo([1, 1]);
  await expect.poll(thumbs).toBe(0);
  await page.press('Tab');
  await expect.poll(thumbs).toBe(1);
});

test.each(['', 'dir="rtl"', 'data-range-vertical', 'dir="rtl" data-range-vertical'])(
  'dots lie on the track at the marks, but not over the thumb (%s)',
  async (attribute) => {
    await page.open(range(`class="detent-dots" data-range-ticks="25" ${attribute}`), {
      head: sheet,
    });
    const { pixel } = await page.drawn();
    const dots = offsets.map((across) => is.tick(pixel(220, across)));
    expectNear(dots.filter(Boolean).length, 12);
    expectNear(offsets[dots.indexOf(true)], -6);
    expect([is.tick(pixel(150, 0)), is.tick(pixel(185, 0))]).toEqual([false, false]);
  },
);

describe.each(['split', 'soft'])('%s', (look) => {
  const open = (attributes, scheme = 'light') =>
    page.open(range(`class="detent-${look}" data-range ${attributes}`), {
      flat: false,
      head: `${sheet}<style>*{--range-duration:0s}${schemes[scheme]}</style>`,
    });

  test.each(['light', 'dark'])(
    'has a ring, and looks disabled but visible (%s)',
    async (scheme) => {
      await open('', scheme);
      const behind = (await page.picture()).at(5, 5);
      const inkAt = ({ pixel }) =>
        offsets.filter((across) => contrast(pixel(150, across), behind) >= 3);
      const atRest = await page.drawn();
      await page.press('Tab');
      await page.rest();
      expect(inkAt(await page.drawn()).at(-1) - Math.max(0, ...inkAt(atRest))).toBeGreaterThan(2);

      await open('disabled', scheme);
      const disabled = await page.drawn();
      const colourfulness = (pixel) => Math.max(...pixel) - Math.min(...pixel);
      expect(colourfulness(atRest.pixel(60, 0))).toBeGreaterThan(80);
      expect(colourfulness(disabled.pixel(60, 0))).toBeLessThan(20);
      expect(inkAt(disabled).at(-1), 'thumb').toBeGreaterThan(10);
    },
  );
});

test('the gaps of the split look show a coloured card', async () => {
  await page.open(range('class="detent-split" data-range'), {
    flat: false,
    head: `${sheet}<style>body{background:#fc0}</style>`,
  });
  const { pixel } = await page.drawn();
  const isCard = (along) => String(pixel(along, 0)) === '255,204,0';
  expect([139, 145, 150, 155, 161].map(isCard)).toEqual([false, true, false, true, false]);
});

test('the split look has a round start with no script', async () => {
  await page.open(range('class="detent-split"'), { head: sheet, script: '' });
  const { pixel } = await page.drawn();
  expect([is.fill(pixel(2, -8)), is.fill(pixel(2, 0))]).toEqual([false, true]);
});
