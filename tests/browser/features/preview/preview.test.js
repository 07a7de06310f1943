import { expect, test } from 'vitest';
import { centreAt, datalist, expectNear, range, usePage } from '../../harness.js';

const page = usePage();
const chapters = datalist([
  [0, 'Intro'],
  [60, 'Verse'],
  [200, ''],
]);
const bubbles = async () => (await page.rest(), page.texts('.range-tooltip'));

async function open(attributes = '') {
  await page.open(
    range(
      `max="280" value="0" list="marks" data-range-format="duration" data-range-preview ${attributes}`,
    ) + chapters,
  );
  await page.run(() =>
    document.addEventListener('range-preview', ({ detail }) => (window.told = detail)),
  );
}

test.each(['', 'dir="rtl"', 'data-range-vertical'])(
  'shows the value under the pointer with its chapter, and changes nothing (%s)',
  async (attribute) => {
    await open(attribute);
    expect(await bubbles()).toEqual([]);
    const point = await page.pointAt(0.75);
    await page.moveTo(point);
    expect(await bubbles()).toEqual(['0:03:30 · Verse']);
    const { x, y, width, height } = await page.box('.range-tooltip');
    const along = attribute.includes('vertical') ? 1 : 0;
    expectNear([x + width / 2, y + height / 2][along], point[along]);
    expect(await page.run(() => window.told)).toEqual({
      value: 210,
      position: expect.closeTo(0.75, 2),
    });
    await page.moveTo([1, 1]);
    expect([await bubbles(), await page.heard()]).toEqual([[], []]);
  },
);

test('stays while a player changes the markup, and Escape hides it', async () => {
  await open();
  await page.moveTo(await page.pointAt(0.1));
  await page.change(() =>
    Object.assign($('#a'), { value: 5 }).setAttribute('data-range-secondary', 90),
  );
  expect(await bubbles()).toEqual(['0:00:28 · Intro']);
  await page.press('Escape');
  expect(await bubbles()).toEqual([]);
});

test('is the only bubble while hovering, and in a drag it is on the thumb', async () => {
  await open('data-range-tooltip');
  await page.moveTo(await page.pointAt(0.05));
  expect(await bubbles()).toEqual(['0:00:14 · Intro']);
  await page.hold([0, 0.5]);
  expect(await bubbles()).toEqual(['0:02:20 · Verse']);
  const { x, width } = await page.box('.range-tooltip');
  expectNear(x + width / 2 - (await page.box('#a')).x, centreAt(0.5));
  await page.release();
});
