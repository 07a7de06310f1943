// For tests that read the colours along a track.
import { expect } from 'vitest';

export const [red, lime, blue, yellow, white] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
  [255, 255, 255],
];

/** Tokens for a thick, square track with no thumb in the way. */
export const plain =
  '--range-track-size:12px;--range-track-radius:0;--range-thumb-color:transparent;--range-thumb-border-color:transparent;--range-thumb-shadow:none';

export const directions = [
  ['left to right', 'ltr', ''],
  ['right to left', 'rtl', ''],
  ['vertical', 'ltr', 'data-range-vertical'],
];

/** Returns a check of `{ distance along the track: colour }`. */
export const colourCheck = (page) => async (expected) => {
  const { pixel } = await page.drawn();
  for (const [along, colour] of Object.entries(expected)) {
    const found = pixel(Number(along), 0);
    const distance = Math.max(...found.map((level, index) => Math.abs(level - colour[index])));
    expect(distance, `${found} at ${along}`).toBeLessThan(8);
  }
};
