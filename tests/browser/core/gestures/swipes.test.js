// A finger as an iPhone reports it: a touch that began on the thumb is never cancelled.
import { describe, expect, test } from 'vitest';
import { range, usePage } from '../../harness.js';
import { iPhone } from '../../stand-ins.js';

const page = usePage();

describe.each(['data-range', 'data-range-snap="step"'])('with %s', (option) => {
  const open = (style = '') =>
    page.open(`<div style="${style}">${range(`value="20" step="5" ${option}`)}</div>`, {
      head: iPhone.head,
    });

  test('a swipe from the thumb, far down and a little sideways, changes nothing', async () => {
    await open();
    const [x, y] = await page.pointAt(0.2);
    await page.pressAt([x, y]);
    await page.slideTo([x + 30, y + 200]);
    await page.release();
    expect([await page.values(), await page.heard()]).toEqual([[20], []]);
  });

  test.each([
    ['a tap', [0.7]],
    ['a drag from beside the thumb', [0.45, 0.7]],
  ])('%s moves it, with one change', async (_, way) => {
    await open();
    await page.drag(way);
    await expect.poll(() => page.heard('change')).toEqual(['change a 70']);
  });

  test('a drag is true in a page that is scaled', async () => {
    await open('width:300px;scale:2;transform-origin:0 0');
    const { x, y, height } = await page.box('#a');
    await page.pressAt([x + 2 * 66, y + height / 2]);
    await page.slideTo([x + 2 * 206, y + height / 2]);
    await page.release();
    await expect.poll(() => page.heard('change')).toEqual(['change a 70']);
  });
});
