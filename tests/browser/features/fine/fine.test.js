import { describe, expect, test } from 'vitest';
import { expectNear, group, range, usePage } from '../../harness.js';

const page = usePage();
const value = async () => (await page.values())[0];

describe('a fine drag', () => {
  async function withShift(work) {
    await page.driver.keyDown('Shift');
    await work();
    await page.driver.keyUp('Shift');
  }

  test.each([
    ['', 550],
    ['="0.5"', 750],
  ])('with data-range-fine%s goes to %i', async (share, expected) => {
    await page.open(range(`max="1000" data-range-fine${share}`));
    await withShift(() => page.drag([0.5, 1]));
    expect(await value()).toBe(expected);
  });

  test.each([
    ['the end', range('max="1000" data-range-fine'), 1000],
    ['a neighbour', group('data-range-fine', [500, 800], 'max="1000"'), 800],
    ['a limit', range('max="1000" data-range-fine data-range-limits="0 800"'), 800],
  ])('comes back at once from beyond %s', async (_, body, stop) => {
    await page.open(body);
    await page.hold([0.5, 8 / 7]);
    await withShift(async () => page.slideTo(await page.pointAt(8 / 7 - 0.1)));
    await page.release();
    expectNear(await value(), stop - 10, 1);
  });

  test('does not jump when Shift is pressed or released', async () => {
    await page.open(range('max="1000" value="200" data-range-fine'));
    await page.hold([0.2, 0.4]);
    await withShift(async () => {
      expect(await value()).toBe(400);
      await page.slideTo(await page.pointAt(0.9));
    });
    expect(await value()).toBe(450);
    await page.slideTo(await page.pointAt(1));
    await page.release();
    expectNear(await value(), 550, 1);
    expect(await page.heard('change')).toHaveLength(1);
  });
});
