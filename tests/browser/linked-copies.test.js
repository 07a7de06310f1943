// A slider and its hidden input, when the page copies their markup or restores it.
import { expect, test } from 'vitest';
import { range, usePage } from './harness.js';

const page = usePage();
const hidden = (id = 'a') => `<input type="hidden" name="for-${id}" data-range-for="${id}">`;
const open = (body, options) => page.open(`<form data-range><p>${body}</p></form>`, options);

test.each([
  ['a new id', /(?<=(id|for|name)="(for-)?)a"/g.source, 'b"', { b: '20', 'for-b': '20' }],
  ['another `value`', 'value="20"', 'value="35"', { a: '35', 'for-a': '35' }],
  ['bounds that exclude the value', 'id="a"', 'id="a" max="50"', { a: '20', 'for-a': '20' }],
])('a copy with %s starts at its own value', async (_, pattern, text, sent) => {
  await open(range('value="20"') + hidden());
  await page.drag([0.92]);
  await page.change(
    (from, to) => ($('p').innerHTML = $('p').innerHTML.replace(new RegExp(from, 'g'), to)),
    pattern,
    text,
  );
  expect([await page.formData(), await page.warnings()]).toEqual([sent, []]);
});

test('a fresh slider beside the old input starts at its own value, though that is the same', async () => {
  await open(range('value="20"') + hidden());
  await page.drag([0.92]);
  await page.change((markup) => ($('#a').outerHTML = markup), range('value="20"'));
  expect(await page.formData()).toEqual({ a: '20', 'for-a': '20' });
});
