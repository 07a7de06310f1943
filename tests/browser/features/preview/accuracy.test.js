// The preview shows the value that a click would set.
import { describe, expect, test } from 'vitest';
import { expectNear, range, usePage } from '../../harness.js';

const page = usePage();
const open = (body) => page.open(`<form data-range>${body}</form>`);

describe('a preview', () => {
  const seek = range('max="7200" value="3600" data-range-format="clock" data-range-preview');
  const shown = async () => (await page.rest(), (await page.texts('.range-tooltip'))[0]);

  test.each([4, 37, -83])(
    '%i px from the thumb shows the value that a click sets',
    async (distance) => {
      await open(`${seek}<output for="a"></output>`);
      const [x, y] = await page.pointAt(0.5);
      await page.moveTo([x + distance, y]);
      const promised = await shown();
      await page.clickAt([x + distance, y]);
      expect(await page.output()).toBe(promised);
    },
  );

  test('follows bounds that move under a still pointer', async () => {
    await open(`${seek}<output for="a"></output>`);
    const point = await page.pointAt(0.9);
    await page.moveTo(point);
    await page.change(() => Object.assign($('#a'), { min: 3000, max: 9000 }));
    const promised = await shown();
    await page.clickAt(point);
    expect(await page.output()).toBe(promised);
    expectNear((await page.values())[0], 8400, 15);
  });
});
