import { describe, expect, test } from 'vitest';
import { centreAt, expectNear, range, usePage } from '../../harness.js';
import { is } from '../../picture.js';
import { blue, colourCheck, directions, plain, white, yellow } from '../../track-colours.js';

const page = usePage();
const expectColours = colourCheck(page);

describe.each(directions)('%s', (_, dir, attribute) => {
  const open = (tokens, body) =>
    page.open(
      `<div dir="${dir}" style="${plain};--range-track-color:#fff;${tokens}">${body}</div>`,
      { flat: false },
    );

  test('a secondary fill lies under the fill, up to a value or over stretches', async () => {
    const tokens = '--range-secondary-color:yellow;--range-fill-color:blue';
    await open(tokens, range(`value="10" data-range-secondary="55 80, 0 30" ${attribute}`));
    await expectColours({
      20: blue,
      91: yellow,
      97: white,
      161: white,
      167: yellow,
      231: yellow,
      237: white,
    });
    await page.change(() => Detent.enhance($('#a'), { secondary: 100 }));
    await expectColours({ 20: blue, 130: yellow, 298: yellow });
    await page.change(() => Detent.enhance($('#a'), { secondary: [] }));
    await expectColours({ 20: blue, 91: white });
  });
});

test('a secondary fill follows a curve, and a gradient follows a later token', async () => {
  await page.open(
    range(
      'value="0" data-range-curve="pow:2" data-range-secondary="25" style="--range-secondary-color:#00f"',
    ),
  );
  expectNear((await page.drawn()).fill[1], centreAt(0.5));
  await page.change(() => $('#a').style.setProperty('--range-track-gradient', '#f0f, #f0f'));
  expect(is.tick((await page.drawn()).pixel(200, 0))).toBe(true);
});
