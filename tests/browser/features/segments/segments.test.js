import { describe, expect, test } from 'vitest';
import { group, usePage } from '../../harness.js';

const page = usePage();
const directions = ['', 'dir="rtl"', 'data-range-vertical'];

describe.each(directions)('drawn %s', (attribute) => {
  test('segments colour the stretches around the thumbs, and follow them', async () => {
    const tokens = '--range-segment-1:#00f;--range-segment-2:#ff0;--range-segment-3:#0ff';
    await page.open(group(`data-range-segments ${attribute} style="${tokens}"`, [30, 60]));
    const colours = async () => {
      const { pixel } = await page.drawn();
      return [5, 130, 220, 294].map((along) => pixel(along, 0).join());
    };
    expect(await colours()).toEqual(['0,0,255', '255,255,0', '0,255,255', '0,255,255']);
    await page.drag([0.6, 0.9]);
    expect(await colours()).toEqual(['0,0,255', '255,255,0', '255,255,0', '0,255,255']);
  });
});
