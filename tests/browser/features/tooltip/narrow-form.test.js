import { describe, expect, test } from 'vitest';
import { group, range, usePage } from '../../harness.js';
import { field, middleOf, narrowForm } from '../../narrow-form.js';

const page = usePage();
const open = narrowForm(page);

describe('a tooltip', () => {
  test("hides a field's output while it lies over it, and only then", async () => {
    await open(field(range('value="20" data-range-tooltip')));
    const opacity = async () => (
      await page.rest(),
      page.run(() => getComputedStyle($('output')).opacity)
    );
    await page.hold([0.2, 0.5]);
    expect(await opacity()).toBe('1');
    await page.slideTo(await page.pointAt(0.95));
    expect(await opacity()).toBe('0');
    await page.release();
    await page.moveTo([1, 1]);
    expect(await opacity()).toBe('1');
  });

  test.each([range, (options) => group(options, [20, 80])])(
    'takes a side and colours, and has room there (%#)',
    async (make) => {
      const tokens = '--range-tooltip-color:#ff0;--range-tooltip-text-color:#00f';
      await open(
        `${make(`data-range-tooltip="always" data-range-tooltip-side="below" style="${tokens}"`)}<p style="margin:0">After</p>`,
      );
      const [bubble, input] = [await page.box('.range-tooltip'), await page.box('#a')];
      expect(bubble.top).toBeGreaterThan(middleOf(input) + 9);
      expect((await page.box('p')).top).toBeGreaterThanOrEqual(bubble.bottom);
      expect((await page.picture()).at(bubble.x + 3, middleOf(bubble))).toEqual([255, 255, 0]);
      expect(await page.run(() => getComputedStyle($('.range-tooltip')).color)).toBe(
        'rgb(0, 0, 255)',
      );
    },
  );
});
