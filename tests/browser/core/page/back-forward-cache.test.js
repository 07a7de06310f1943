// After Back to a page that it kept, WebKit resets what has `autocomplete="off"`, and sends no event.
// That task races the first timer and the first frame, so these tests also stage each outcome.
import { describe, expect, test } from 'vitest';
import { centreAt, expectNear, range, usePage } from '../../harness.js';
import { leaveAndComeBack, resetAfterBack, resetTimes } from '../../kept-page.js';
import { lite } from '../../lite-page.js';

const page = usePage();
const slider = `${range('value="20" data-range')}<output for="a"></output>`;

describe.each([
  ['the full script', {}],
  ['the small script', lite],
])('%s', (_, options) => {
  async function openAndDrag() {
    await page.open(`<form autocomplete="off">${slider}</form>`, options);
    await page.drag([0.2, 1]);
  }
  async function expectShown(value) {
    await expect.poll(() => page.output()).toBe(`${value}`);
    await page.rest();
    expect(await page.values()).toEqual([value]);
    expectNear((await page.drawn()).thumb, centreAt(value / 100));
  }

  test.each(resetTimes)('shows a reset that comes %s', async (_, wait) => {
    await openAndDrag();
    await resetAfterBack(page, wait);
    await expectShown(20);
  });

  test('shows what the input holds after Back', async () => {
    await openAndDrag();
    await leaveAndComeBack(page);
    await expectShown((await page.values())[0]);
  });
});

test("after Back, a linked box that alone has autocomplete off, as React's does, agrees with its slider", async () => {
  await page.open(`${slider}<input type="number" data-range-for="a" autocomplete="off">`);
  await page.drag([0.2, 1]);
  await leaveAndComeBack(page);
  const [value] = await page.values();
  await expect.poll(() => page.run(() => $('[type=number]').value)).toBe(`${value}`);
  expect(await page.output()).toBe(`${value}`);
});
