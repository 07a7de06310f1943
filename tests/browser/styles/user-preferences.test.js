import { describe, expect, test } from 'vitest';
import { contrast } from '../../../demo/contrast.js';
import { datalist, engine, range, usePage } from '../harness.js';
import { is } from '../picture.js';

describe('reduced motion', () => {
  const page = usePage({ reducedMotion: true });

  test('nothing glides or grows, whatever the duration token says', async () => {
    await page.open(
      range('value="0" list="marks" data-range-snap style="--range-duration:60s"') +
        datalist([0, 37, 100]),
    );
    await page.hold([0, 0.6]);
    expect((await page.picture()).extent(is.thumb, await page.box('#a')).height).toBe(20);
    await page.driver.up();
    expect(await page.run(() => $('#a').style.getPropertyValue('--range-position'))).toBe('0.37');
  });
});

// WebKit has no such mode.
if (engine !== 'webkit') {
  describe('forced colours', () => {
    const page = usePage({ forcedColors: true });

    test.each(['bar', 'pill', 'fader', 'hairline', 'dots', 'split', 'soft'])(
      'the %s look shows its fill and its thumb',
      async (look) => {
        const head = '<link rel="stylesheet" href="/dist/looks.css">';
        await page.open(range(`class="detent-${look}" data-range`), { flat: false, head });
        const { pixel } = await page.drawn();
        const behind = (await page.picture()).at(5, 5);
        const seen = (...pixels) => Math.max(...pixels.map((one) => contrast(one, behind)));
        expect(seen(pixel(40, 0)), 'fill').toBeGreaterThan(3);
        expect(
          seen(
            ...[5, 6, 7, 8, 9, 12, 14].flatMap((across) =>
              [148, 150].map((along) => pixel(along, across)),
            ),
          ),
          'thumb',
        ).toBeGreaterThan(3);
      },
    );

    test.each(['data-range-ticks="25"', ''])('every part shows (%s)', async (ticks) => {
      await page.open(range(`value="25" ${ticks}`), { flat: false });
      await page.press('Tab');
      await page.rest();
      const { pixel } = await page.drawn();
      const seen = (...pixels) => Math.max(...pixels.map((one) => contrast(one, pixel(200, -15))));
      expect(seen(pixel(30, 0)), 'fill').toBeGreaterThan(3);
      expect(seen(pixel(200, 0)), 'track').toBeGreaterThan(3);
      expect(seen(pixel(80, -9), pixel(80, -10)), 'thumb').toBeGreaterThan(3);
      expect(seen(pixel(80, -13), pixel(80, -14)), 'ring').toBeGreaterThan(3);
      if (ticks) expect(seen(pixel(219, 14), pixel(220, 14)), 'tick').toBeGreaterThan(3);
      expect(contrast(pixel(30, 0), pixel(200, 0)), 'fill against track').toBeGreaterThan(1.8);
    });
  });
}
