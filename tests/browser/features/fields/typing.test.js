// Typing in a linked input, and what the person does next.
import { describe, expect, test } from 'vitest';
import { datalist, engine, group, range, usePage } from '../../harness.js';

const page = usePage();
const field = (id = 'a', more = '') =>
  `<input type="number" id="typed-${id}" data-range-for="${id}" ${more}>`;
const button = (action) =>
  `<button type="button" id="${action}" data-range-for="a" data-range-action="${action}">${action}</button>`;
const open = (body) =>
  page.open(
    `<form data-range onsubmit="heard.push('sent ' + new URLSearchParams(new FormData(this))); return false">${body}<button id="send">Send</button></form>`,
  );
const texts = () => page.run(() => $$('input[data-range-for]').map(({ value }) => value));
async function type(text, id = 'a') {
  await page.click(`#typed-${id}`);
  await page.press('Control+a', ...text);
}

describe.each(['', 'data-range-snap="step"'])('after typing 50 (%s)', (option) => {
  test.each([
    ['a click on the track', async () => page.clickAt(await page.pointAt(0.6)), 300],
    ['a drag', () => page.drag([0.1, 0.8]), 400],
    ['a step button', () => page.click('#up'), 51],
    ['a reset button', () => page.click('#reset'), 120],
  ])('%s counts', async (_, act, value) => {
    await open(range(`max="500" value="120" ${option}`) + button('up') + button('reset') + field());
    await type('50');
    await act();
    expect([await page.values(), await texts(), await page.heard('change')]).toEqual([
      [value],
      [`${value}`],
      ['change a 50', `change a ${value}`],
    ]);
  });
});

describe('the ends of a pair are settled together', () => {
  const pair = (options = '') => group(options, [20, 80], 'max="500"') + field('a') + field('b');

  test.each(['', 'data-range-push', 'data-range-gap="10"', 'data-range-max-gap="150"'])(
    'going up (%s)',
    async (options) => {
      await open(pair(options));
      await type('150');
      await page.press('Tab', ...'300', 'Enter');
      expect([await page.heard('sent'), await page.heard('change'), await texts()]).toEqual([
        ['sent a=150&b=300'],
        ['change a 150', 'change b 300'],
        ['150', '300'],
      ]);
    },
  );

  test('going down, when the focus leaves', async () => {
    await open(pair());
    await type('10', 'b');
    await type('5');
    await page.click('#send');
    expect(await page.heard('sent')).toEqual(['sent a=5&b=10']);
  });

  test('and where they cross, the later one wins', async () => {
    await open(pair());
    await type('150');
    await page.press('Tab', ...'100', 'Enter');
    expect([await page.values(), await texts()]).toEqual([
      [100, 100],
      ['100', '100'],
    ]);
  });
});

test.each([
  ['max="500"', '600', ['input a 6', 'input a 60', 'input a 500']],
  ['min="-500" max="0" value="0"', '-600', ['input a -6', 'input a -60', 'input a -500']],
])('with %s, typing %s goes to the end at once', async (bounds, text, heard) => {
  await open(range(bounds) + field());
  await type(text);
  expect([await page.heard(), await texts()]).toEqual([heard, [text]]);
});

// Chromium drops a comma as it is typed.
test.each(engine === 'firefox' ? ['1,200', '1e'] : ['1e'])(
  'the text %s, which the browser cannot read, stays and blocks the form until the slider moves',
  async (text) => {
    await open(range('max="5000" value="300"') + field());
    await type(text);
    await page.press('Enter');
    const isBad = () => page.run(() => $('#typed-a').validity.badInput);
    expect([await isBad(), await page.values(), await page.heard('sent')]).toEqual([
      true,
      [300],
      [],
    ]);
    await page.focus();
    await page.press('ArrowUp');
    expect([await isBad(), await texts()]).toEqual([false, ['301']]);
  },
);

test.each([
  ['disabled', range('disabled'), () => ($('#a').disabled = false)],
  ['read-only', range('data-range-readonly'), () => delete $('#a').dataset.rangeReadonly],
  [
    'in a disabled fieldset',
    `<fieldset disabled>${range()}</fieldset>`,
    () => ($('fieldset').disabled = false),
  ],
])('the linked input of a slider that is %s takes no typing', async (_, slider, free) => {
  await open(slider + field());
  await type('7');
  expect(await texts()).toEqual(['50']);
  await page.change(free);
  await type('7');
  expect(await page.values()).toEqual([7]);
});

// WebKitGTK's time input has a clock of 24 hours, and it takes an arrow to get to the next part.
test.each([
  [
    'time',
    'min="08:00" max="20:00" step="15min" value="09:00"',
    engine === 'webkit' ? '14 30' : '0230P',
    '14:30',
  ],
  [
    'date',
    'min="2027-03-10" max="2028-06-30" value="2027-05-20"',
    engine === 'webkit' ? '01 05 2028' : '01052028',
    '2028-01-05',
  ],
])(
  'a %s is typed whole, through parts that are off the track',
  async (format, bounds, keys, text) => {
    await open(
      `<input type="${format}" data-range-for="a">${range(`${bounds} data-range-format="${format}"`)}`,
    );
    await page.press('Tab', ...[...keys].map((key) => key.replace(' ', 'ArrowRight')));
    expect([await texts(), await page.heard('change')]).toEqual([[text], []]);
    await page.press('Enter');
    expect([await texts(), await page.heard('change')]).toEqual([[text], [expect.any(String)]]);
  },
);

test('choices that are numbers are shown, typed and stepped as their words', async () => {
  await open(
    range('list="marks" value="4" data-range-choices') +
      datalist([1, 2, 4, 8, 16]) +
      field('a', 'name="word"'),
  );
  expect(await texts()).toEqual(['4']);
  await type('8');
  await page.press('Enter', 'ArrowUp', 'Enter');
  await type('3');
  await page.press('Enter', 'ArrowDown', 'Enter');
  expect(await page.heard('sent')).toEqual(
    ['a=3&word=8', 'a=4&word=16', 'a=1&word=2', 'a=0&word=1'].map((data) => `sent ${data}`),
  );
});
