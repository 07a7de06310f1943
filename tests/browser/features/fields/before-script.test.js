// What a person or the page did before the script ran is kept when it arrives.
import { describe, expect, test } from 'vitest';
import { range, usePage } from '../../harness.js';
import { hours, sizes, useLateScript } from '../../late-script.js';

const page = usePage();
const { openBare, letScriptArrive } = useLateScript(page);
const output = '<output for="a"></output>';
const hidden = '<input type="hidden" name="text" data-range-for="a">';

describe("the page's value in a linked input", () => {
  const restore = (text) => `<script>$('[name=text]').value = '${text}'</script>`;

  test.each([
    ['L', sizes() + hidden, 'L'],
    ['19:00', hours() + hidden, '7:00 PM'],
    ['19:00', hours() + hidden.replace('hidden', 'time'), '7:00 PM'],
    ['70', range('value="20" data-range') + hidden.replace('hidden', 'number'), '70'],
    ['M', sizes('data-range-unanswered') + hidden, 'M'],
  ])('is kept: %s (%#)', async (text, body, shown) => {
    await page.open(`<form>${body}${output}</form>${restore(text)}`);
    expect([(await page.formData()).text, await page.output()]).toEqual([text, shown]);
  });

  test('is not the default, which a reset goes back to', async () => {
    await page.open(`<form>${sizes()}${hidden}</form>${restore('XL')}`);
    await page.change(() => $('form').reset());
    expect((await page.formData()).text).toBe('M');
  });

  test('that the slider cannot hold gets a warning', async () => {
    await page.open(`<form>${sizes()}${hidden}</form>${restore('Huge')}`);
    expect([(await page.formData()).text, await page.warnings()]).toEqual([
      'M',
      [expect.stringContaining('value="Huge"')],
    ]);
  });

  test('gives way to a person who has moved the slider', async () => {
    await openBare(range('value="20"') + hidden + restore(30));
    await page.drag([0.2, 0.7]);
    await letScriptArrive();
    expect(await page.formData()).toEqual({ a: '70', text: '70' });
  });
});

test('typing goes on when the script arrives', async () => {
  await openBare(`${range('min="10" max="500"')}<input type="number" data-range-for="a">`);
  await page.click('[type=number]');
  await page.press('1');
  await letScriptArrive();
  await page.press('5', '0');
  expect(await page.values()).toEqual([150]);
});

test.each([
  ['a choice', sizes(), 'XL'],
  ['a time', hours(), '17:00'],
])('%s stays where a person has left its thumb', async (_, slider, text) => {
  await openBare(slider + hidden);
  await page.clickAt(await page.pointAt(0.75));
  await letScriptArrive();
  expect((await page.formData()).text).toBe(text);
});
