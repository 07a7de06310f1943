import { expect, test } from 'vitest';
import { range, usePage } from '../../harness.js';

const page = usePage();

test('zones colour the fill and the labels, and stop at the thumb', async () => {
  const tokens = '--range-zone-1:#00f;--range-zone-2:#ff0;--range-zone-3:#0ff';
  await page.open(
    range(`value="80" data-range-zones="60 20" data-range-labels="50" style="${tokens}"`),
  );
  const colours = async () => {
    const { pixel } = await page.drawn();
    return [30, 120, 200, 270].map((along) => pixel(along, 0).join());
  };
  expect(await colours()).toEqual(['0,0,255', '255,255,0', '0,255,255', '0,255,0']);
  expect(
    await page.run(() => $$('.range-label').map((label) => getComputedStyle(label).color)),
  ).toEqual(['rgb(0, 0, 255)', 'rgb(255, 255, 0)', 'rgb(0, 255, 255)']);
  await page.change(() => ($('#a').value = 25));
  expect(await colours()).toEqual(['0,0,255', '0,255,0', '0,255,0', '0,255,0']);
});

test.each([true, false])(
  'zones with no tokens have three colours and a track (relative colours: %s)',
  async (isSupported) => {
    // No engine here lacks them, so the script is told that this one does.
    const head = isSupported ? '' : '<script>CSS.supports = () => false</script>';
    await page.open(range('value="80" data-range-zones="20 60"'), { flat: false, head });
    const { pixel } = await page.drawn();
    const colours = [30, 120, 200, 270, 310].map((along) => pixel(along, 0).join());
    expect(new Set(colours).size).toBe(5);
    expect(await page.run(() => $('#a').style.cssText.includes('(from'))).toBe(isSupported);
  },
);
