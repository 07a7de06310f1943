import { expect, test } from 'vitest';
import { centreAt, datalist, expectNear, range, usePage } from '../../harness.js';

const page = usePage();
const open = (attributes, rest = '') =>
  page.open(`<form>${range(attributes)}<output for="a"></output></form>${rest}`);

test('the middle of a log track from 1 to a million is 1000 everywhere', async () => {
  await open('min="1" max="1000000" value="1" data-range-curve="log" data-range-labels');
  await page.drag([0, 0.5]);
  expect(await page.run(() => [...new FormData($('form'))])).toEqual([['a', '1000']]);
  expect(await page.output()).toBe('1,000');
  const { thumb, fill, ticks } = await page.drawn();
  expectNear(thumb, 150);
  expectNear(fill[1], 150);
  expect(await page.texts('.range-label')).toEqual(['1', '100', '10,000', '1,000,000']);
  expectNear(ticks[1], centreAt(1 / 3));
  await page.drag([0.5, 0.93]);
  expect(String((await page.values())[0])).toMatch(/^3\d0000$/);
});

test('on a log track every arrow raises the value, and Home and End are exact', async () => {
  await open('min="1" max="10000" value="1" data-range-curve="log"');
  await page.press('Tab', ...Array(40).fill('ArrowRight'));
  const values = (await page.heard('change')).map((line) => Number(line.split(' ')[2]));
  expect(values).toHaveLength(40);
  expect(values).toEqual(values.toSorted((one, other) => one - other));
  expect(values.at(-1)).toBeGreaterThan(100);
  await page.press('End', 'Home');
  expect((await page.heard('change')).slice(-2)).toEqual(['change a 10000', 'change a 1']);
});

test.each([
  ['data-range-curve="pow:2" value="25"', 0.5],
  ['data-range-curve="LOG" max="99" value="9"', 0.5],
  ['data-range-curve="marks" list="marks" value="15"', 0.5],
])('%s is drawn at %d, and a drag to the start gives 0', async (attributes, fraction) => {
  await open(attributes, datalist([10, 20]));
  expectNear((await page.drawn()).thumb, centreAt(fraction));
  await page.drag([fraction, 0]);
  expect(await page.values()).toEqual([0]);
});

test.each([
  [1000, [1150, 1300, 1150, 1000]],
  [1234, [1300, 1500, 1300, 1234]],
])('on a log track at %i, Left undoes Right', async (start, values) => {
  await open(`min="1" max="1000000" value="${start}" data-range-curve="log"`);
  await page.press('Tab', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'ArrowLeft');
  expect(await page.heard('change')).toEqual(values.map((value) => `change a ${value}`));
});

test("a screen reader's increment moves as an arrow key does, and a script's stepUp by a step", async () => {
  await open('min="1" max="1000000" value="1000" data-range-curve="log"');
  await page.run(() => {
    HTMLInputElement.prototype.stepUp.call($('#a'));
    $('#a').dispatchEvent(new Event('input', { bubbles: true }));
  });
  expect(await page.values()).toEqual([1150]);
  await page.run(() => $('#a').stepUp());
  expect(await page.values()).toEqual([1151]);
});
