// A slider and its hidden input, when the page copies their markup or restores it.
import { describe, expect, test } from 'vitest';
import { datalist, group, range, server, usePage } from '../../harness.js';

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

const restorations = {
  'innerHTML +=': () => ($('form').innerHTML += '<p>more</p>'),
  cloneNode: () => $('form').replaceWith($('form').cloneNode(true)),
};

describe.each(Object.keys(restorations))('after %s', (how) => {
  const sizes = datalist(['S', 'M', 'L', 'XL']);

  test.each([
    ['a number', range('value="20"'), '70'],
    ['a slider with no `value`', range(), '70'],
    ['an answer', range('max="10" data-range-unanswered'), '7'],
    ['an answer that is the default', range('max="10" value="7" data-range-unanswered'), '7'],
    ['a choice', range('value="S" list="marks" data-range-choices') + sizes, 'L'],
    [
      'a date',
      range('min="2027-03-01" max="2027-03-11" value="2027-03-02" data-range-format="date"'),
      '2027-03-08',
    ],
  ])('%s is kept', async (_, slider, text) => {
    await open(slider + hidden());
    await page.drag([0.7]);
    const sent = await page.formData();
    expect(sent['for-a']).toBe(text);
    await page.change(restorations[how]);
    await page.change(restorations[how]);
    expect([await page.formData(), await page.warnings()]).toEqual([sent, []]);
  });

  test('a question with no answer still has none', async () => {
    await open(range('data-range-unanswered') + hidden());
    await page.change(restorations[how]);
    expect(await page.formData()).toEqual({ 'for-a': '' });
  });

  test('both ends of a pair are kept, and a reset goes to the defaults', async () => {
    await page.open(`<form>${group('', [10, 20])}${hidden('a')}${hidden('b')}</form>`);
    await page.drag([0.2, 0.9]);
    await page.drag([0.1, 0.6]);
    await page.change(restorations[how]);
    expect(await page.values()).toEqual([60, 90]);
    await page.change(() => $('form').reset());
    expect(await page.formData()).toEqual({ a: '10', b: '20', 'for-a': '10', 'for-b': '20' });
  });
});

test("a chosen time is back after Back, from htmx's history", async () => {
  server.put('/elsewhere.html', 'Elsewhere');
  await page.open(
    `<a href="/elsewhere.html" hx-get="/elsewhere.html" hx-target="main" hx-push-url="true">Go</a>
    <main><form>${range('min="08:00" max="18:00" step="1h" value="09:00" data-range-format="time"')}${hidden()}</form></main>`,
    { head: '<script src="/node_modules/htmx.org/dist/htmx.js"></script>' },
  );
  await page.drag([0.1, 0.9]);
  await page.click('a');
  await expect.poll(() => page.texts('main')).toEqual(['Elsewhere']);
  await page.run(() => history.back());
  await expect
    .poll(() => page.formData().catch(() => ({})))
    .toEqual({ a: String(17 * 36e5), 'for-a': '17:00' });
});
