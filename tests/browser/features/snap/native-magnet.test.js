import { expect, test } from 'vitest';
import { datalist, range, usePage } from '../../harness.js';

const page = usePage();

test("a magnet of 0 is rid of the browser's own", async () => {
  await page.open(
    range('min="0" max="1000" value="0" list="marks" data-range-magnet="0"') + datalist([500]),
  );
  await page.hold([0, 0.48]);
  for (let pixel = 136; pixel <= 144; pixel++) await page.moveTo(await page.pointAt(pixel / 280));
  await page.release();
  const values = (await page.heard('input')).map((line) => Number(line.split(' ')[2]));
  expect(
    values.filter((value) => value > 485 && value < 515 && value !== 500).length,
  ).toBeGreaterThan(5);
});
