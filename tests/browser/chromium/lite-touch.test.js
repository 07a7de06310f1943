import { beforeAll, expect, test } from 'vitest';
import { datalist, range, usePage } from '../harness.js';
import { lite } from '../lite-page.js';

const page = usePage({ touch: true });
const plain = range('value="20" data-range');
const snapping = range('value="20" list="marks" data-range-snap') + datalist([0, 20, 70, 100]);
let session;

beforeAll(async () => {
  const { playwright } = page.driver;
  session = await playwright.context().newCDPSession(playwright);
});

const touch = (type, ...touchPoints) =>
  session.send('Input.dispatchTouchEvent', { type, touchPoints });

/** Touches the track at a share of its length, and goes so many pixels along it and down. */
async function stroke(body, files, share, [along, down] = []) {
  await page.open(`<div style="margin:300px 0 3000px">${body}</div>`, files);
  const [x, y] = await page.pointAt(share);
  await touch('touchStart', { x, y });
  for (let step = 1; along !== undefined && step <= 8; step++)
    await touch('touchMove', { x: x + (along * step) / 8, y: y + (down * step) / 8 });
  await touch('touchEnd');
  await page.rest();
  const [[value], changes] = [await page.values(), await page.heard('change')];
  return { value, changes, hasScrolled: await page.run(() => scrollY > 0) };
}

test('a swipe across it scrolls, and moves it no more than a bare input', async () => {
  const upward = [0.7, [0, -160]];
  const bare = await stroke(plain, { css: '', script: '' }, ...upward);
  const own = await stroke(plain, lite, ...upward);
  expect([bare.hasScrolled, own.hasScrolled]).toEqual([true, true]);
  // The two thumbs differ in width.
  expect(Math.abs(own.value - 20)).toBeLessThanOrEqual(Math.abs(bare.value - 20) + 1);
  expect(await stroke(snapping, lite, ...upward)).toEqual({
    value: 20,
    changes: [],
    hasScrolled: true,
  });
});

test.each([
  ['a tap', 0.6, undefined],
  ['a drag', 0.2, [120, 10]],
])('%s takes a snapping slider to a stop, once', async (_, share, way) => {
  const moved = { value: 70, changes: ['change a 70'], hasScrolled: false };
  expect(await stroke(snapping, lite, share, way)).toEqual(moved);
});
