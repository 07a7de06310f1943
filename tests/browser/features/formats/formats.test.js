import { describe, expect, test } from 'vitest';
import { group, range, usePage } from '../../harness.js';

const page = usePage();
const open = (body) => page.open(`<form data-range>${body}</form>`);
const withOutput = (attributes, text = '') =>
  open(`${range(attributes)}<output for="a">${text}</output>`);
async function after(key) {
  await page.focus();
  await page.press(key);
  await page.rest();
  return page.output();
}

test.each([
  ['currency:USD', [-20, -5], '-$20 – -$5'],
  ['currency:USD', [-20, 5], '-$20 – $5'],
  ['currency:USD', [5, 20], '$5 – $20'],
  ['compact', [1_201_000, 1_204_000], '1.2M – 1.2M'],
  ['{"signDisplay":"always"}', [5, 20], '+5 – +20'],
])('a range in %s from %j reads %s', async (format, values, text) => {
  await page.open(group(`data-range-format='${format}'`, values, 'min="-50" max="2000000"'));
  expect(await page.output()).toBe(text);
});

test.each([
  ['{"maximumFractionDigits":0}', '0'],
  ['{"maximumFractionDigits":0,"style":"currency","currency":"USD"}', '$0'],
])('-0.1 in %s has no sign', async (format, text) => {
  await withOutput(`min="-1" max="1" step="0.1" value="-0.1" data-range-format='${format}'`);
  expect(await page.output()).toBe(text);
});

test.each([
  ['max="240" value="35"', '0:35'],
  ['max="240" step="0.1" value="59.9"', '0:59'],
  ['max="3599" value="3599"', '59:59'],
  ['max="3600" value="35"', '0:00:35'],
  ['min="0" max="600" step="30s" value="95"', '1:30'],
])('a clock with %s reads %s', async (attributes, text) => {
  await withOutput(`${attributes} data-range-format="clock"`);
  expect(await page.output()).toBe(text);
});

test("a page's own clock format wins", async () => {
  await withOutput('data-range-format="clock"');
  await page.change(() => Detent.defineFormat('clock', (value) => `${value} ticks`));
  expect(await page.output()).toBe('50 ticks');
});

describe('the text at an end', () => {
  const ends = 'data-range-min-text="Any" data-range-max-text="{value}+"';

  test('is shown and spoken, in the tooltip and the labels too', async () => {
    await withOutput(
      `${ends} data-range-format="currency:USD" data-range-labels="50" data-range-tooltip`,
    );
    expect(await page.texts('.range-label')).toEqual(['Any', '$50', '$100+']);
    for (const [key, text] of Object.entries({ Home: 'Any', ArrowUp: '$1', End: '$100+' })) {
      expect([
        await after(key),
        await page.valueText(),
        ...(await page.texts('.range-tooltip')),
      ]).toEqual([text, text, text]);
    }
  });

  test('stands alone in a template, unless it has the value in it', async () => {
    await withOutput(`${ends} data-range-template="{value} km"`);
    expect([await after('Home'), await after('End')]).toEqual(['Any', '100+ km']);
  });

  test("is that of the track's end in a group, not of a member's", async () => {
    await page.open(group(ends, [0, 100], ['max="60"', '']));
    expect([await page.output(), await after('End')]).toEqual(['Any – 100+', '60 – 100+']);
  });
});

test('a step under a second keeps a value between seconds, through a refresh and a reset', async () => {
  await page.open(
    `<form>${range('min="0" step="500ms" value="10.5" data-range-format="duration"')}</form>`,
  );
  expect(await page.values()).toEqual([10.5]);
  await page.press('Tab', 'ArrowUp', 'ArrowUp');
  await page.change(() => ($('#a').max = 60));
  expect(await page.values()).toEqual([11.5]);
  await page.change(() => $('form').reset());
  expect(await page.values()).toEqual([10.5]);
});
