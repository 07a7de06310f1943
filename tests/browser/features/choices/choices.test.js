import { expect, test } from 'vitest';
import { group, range, usePage } from '../../harness.js';

const page = usePage();
const list = (words) =>
  `<datalist id="marks">${words.map((word) => `<option value="${word}"></option>`).join('')}</datalist>`;
const sizes = ['S', 'M', 'L', 'XL'];
const open = (attributes = '', options = list(sizes)) =>
  page.open(
    `<form>${range(`list="marks" data-range-choices ${attributes}`)}<output for="a"></output>${options}<input type="hidden" name="word" data-range-for="a"></form>`,
  );
const state = async () => [await page.output(), await page.formData()];

test('words lie at 0, 1, 2, and a hidden input submits the word', async () => {
  await open('value="M"');
  expect([await page.texts('.range-label'), await state()]).toEqual([
    sizes,
    ['M', { a: '1', word: 'M' }],
  ]);
  await page.drag([0.33, 0.9]);
  expect([await page.valueText(), await state()]).toEqual(['XL', ['XL', { a: '3', word: 'XL' }]]);
  await page.change(() => $('form').reset());
  expect([await state(), await page.warnings()]).toEqual([['M', { a: '1', word: 'M' }], []]);
});

test('two forms that are reset together each go back to their word', async () => {
  const form = (id) => `<form>${range('list="marks" value="S" data-range-choices', id)}</form>`;
  await page.open(form('a') + form('b') + list(sizes));
  await page.change(() => $$('form').forEach((one) => one.reset()));
  expect(await page.values()).toEqual([0, 0]);
});

test('a script may set a word or a number, on either input', async () => {
  await open();
  const seen = [];
  for (const [selector, value] of [
    ['#a', 'XL'],
    ['#a', 1],
    ['[type=hidden]', 'L'],
  ]) {
    await page.change((one, given) => ($(one).value = given), selector, value);
    seen.push(await page.output());
  }
  await page.change(() => Detent.enhance($('#a')).destroy());
  expect([seen, await page.run(() => $('#a').hasAttribute('max'))]).toEqual([
    ['XL', 'M', 'L'],
    false,
  ]);
});

test('a label is shown and the value is submitted', async () => {
  await open(
    'value="l"',
    '<datalist id="marks"><option value="s">Small<option value="l" label="Large"></datalist>',
  );
  expect(await state()).toEqual(['Large', { a: '1', word: 'l' }]);
});

test('a word that is a number is a word in markup, also in a copy of it', async () => {
  await open('value="1"', list([1, 2, 3, 5]));
  await page.change(() => ($('form').outerHTML += ''));
  expect(await state()).toEqual(['1', { a: '0', word: '1' }]);
  await page.press('Tab', 'End');
  expect(await state()).toEqual(['5', { a: '3', word: '5' }]);
});

test('the choice stays the same word when the list grows', async () => {
  await open('value="S"');
  await page.press('Tab', 'End');
  await page.change(() => $('datalist').prepend(new Option('', 'XS')));
  expect(await state()).toEqual(['XL', { a: '4', word: 'XL' }]);
});

test.each([
  ['a repeated word', 'value="S"', ['S', 'M', 'M', 'L'], /value="M"/],
  ['an unknown word', 'value="XXL"', ['S', 'M', 'L'], /value="XXL".*S, M, L/],
])(
  '%s gets one warning that names it, and the slider works',
  async (_, attribute, words, warning) => {
    await open(attribute, list(words));
    await page.press('Tab', 'End', 'ArrowDown');
    expect([await state(), await page.warnings()]).toEqual([
      ['M', { a: '1', word: 'M' }],
      [expect.stringMatching(warning)],
    ]);
  },
);

test('an unknown word from a script gets a warning, and moves nothing', async () => {
  await open('value="S"');
  await page.change(() => ($('#a').value = 'XXL'));
  expect([await page.output(), await page.warnings()]).toEqual([
    'S',
    [expect.stringMatching(/value="XXL"/)],
  ]);
});

test('with no datalist it gets a warning, and is a slider of numbers', async () => {
  await page.open(`${range('data-range-choices')}<output for="a"></output>`);
  expect([await page.output(), await page.warnings()]).toEqual([
    '50',
    [expect.stringContaining('datalist')],
  ]);
});

test('a group takes a word for each end, and a word can be blocked', async () => {
  await page.open(
    group('data-range-choices data-range-blocked="M"', ['S', 'XL'], 'list="marks"') + list(sizes),
  );
  await page.press('Tab', 'ArrowUp');
  expect([await page.output(), await page.warnings()]).toEqual(['L – XL', []]);
});

test.each([
  ['data-range-blocked="128 GB"', ['64 GB', '256 GB', '1 TB', 'Yes, more']],
  ['data-range-blocked="64 GB 1 TB, Yes, more"', ['64 GB', '1 TB', '1 TB', '1 TB']],
  ['data-range-limits="128 GB 1 TB"', ['128 GB', '256 GB', '1 TB', '1 TB']],
])('%s takes choices of several words', async (option, expected) => {
  await open(option, list(['64 GB', '128 GB', '256 GB', '1 TB', 'Yes, more']));
  await page.focus();
  const seen = [];
  for (const key of ['Home', 'ArrowUp', 'ArrowUp', 'ArrowUp']) {
    await page.press(key);
    seen.push(await page.output());
  }
  expect([seen, await page.warnings()]).toEqual([expected, []]);
});
