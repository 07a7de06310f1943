// Linked text inputs.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { datalist, engine, group, range, usePage } from '../../harness.js';

const page = usePage();
const dollars = 'min="5000" max="900000" data-range-format="currency:USD"';
const amount = (more = '') => range(`${dollars} value="250000" ${more}`);
const box = (id = 'a', more = '') =>
  `<input type="text" id="typed-${id}" data-range-for="${id}" ${more}>`;
const open = (body, lang = 'en') =>
  page.open(
    `<form data-range lang="${lang}" onsubmit="heard.push('sent ' + new URLSearchParams(new FormData(this))); return false">${body}<button id="send">Send</button></form>`,
  );
const texts = () =>
  page.run(() => $$('[data-range-for]').map(({ value }) => value.replace(/\s/g, ' ')));
const keysOf = (text) => [...text].map((key) => key.replace(' ', 'Space'));
async function type(text, id = 'a') {
  await page.click(`#typed-${id}`);
  await page.press('Control+a', ...(text ? keysOf(text) : ['Backspace']));
}

test.each([
  [
    'en',
    '$250,000',
    {
      '180,000': '$180,000',
      $90000: '$90,000',
      ' 80000.00 ': '$80,000',
      237512: '$237,512',
      99: '$5,000',
    },
  ],
  ['de', '250.000 $', { '180.000': '180.000 $', '90000,4': '90.000 $' }],
])('in %s it reads %s, and takes what people type', async (lang, first, typed) => {
  await open(amount() + box(), lang);
  expect([await texts(), await page.warnings()]).toEqual([[first], []]);
  for (const [text, shown] of Object.entries(typed)) {
    await type(text);
    await page.press('Enter');
    const value = shown.replace(/\D/g, '');
    expect([await texts(), (await page.heard('sent')).at(-1)]).toEqual([
      [shown],
      `sent a=${value}`,
    ]);
  }
  expect(await page.heard('change')).toHaveLength(Object.keys(typed).length);
});

test.each(['lots', '250m', '180.000'])(
  '%s stays, moves nothing and blocks the form',
  async (text) => {
    await open(amount() + box());
    await type(text);
    await page.press('Enter');
    await page.click('#send');
    expect([
      await texts(),
      await page.values(),
      await page.heard('sent'),
      await page.heard('change'),
    ]).toEqual([[text], [250000], [], []]);
    expect(await page.run(() => getComputedStyle($('#typed-a')).outline)).toMatch(/2px/);
    expect(await page.run(() => $('#typed-a').validationMessage)).toMatch(
      /\w.*\$5,000 – \$900,000/,
    );
    await page.focus();
    await page.press('ArrowUp');
    expect([await texts(), await page.run(() => $('form').checkValidity())]).toEqual([
      ['$250,001'],
      true,
    ]);
  },
);

test.each([
  ['data-range-format="currency:USD" data-range-max-text="$900k+"', '250k', 50],
  ['data-range-format="unit:meter" data-range-max-text="1 km"', '0.5 km', 50],
  ['data-range-format="unit:meter"', '500mm', 50],
  ['data-range-format="unit:centimeter"', '500m', 50],
  ['data-range-template="-{value}%"', '-30%', 30],
  ['min="-99" data-range-template="{value} - {label}"', '-30', -30],
])('with %s, %s is not taken for another number', async (options, text, value) => {
  await open(range(`max="999" value="50" ${options}`) + box());
  await type(text);
  await page.press('Tab');
  expect(await page.values()).toEqual([value]);
});

test.each([
  ['en', ['End', 'Backspace'], 25_000],
  ['en', ['End', '0'], 900_000],
  ['en', ['Home', 'ArrowRight', 'Delete'], 50_000],
  ['de', ['End', 'ArrowLeft', 'ArrowLeft', 'Backspace'], 25_000],
  ['de', ['End', 'ArrowLeft', 'ArrowLeft', ',', '7'], 250_001],
])('in %s, the keys %j edit the digits of the amount', async (lang, keys, value) => {
  await open(amount() + box(), lang);
  await page.press('Tab', 'Tab', ...keys, 'Tab');
  expect([await page.values(), await page.run(() => $('form').checkValidity())]).toEqual([
    [value],
    true,
  ]);
});

test('a click just after the amount, and Backspace, take its last digit away', async () => {
  await open(amount() + box('a', 'style="width:200px;padding:0;border:0;font:16px monospace"'));
  const { x, y, height } = await page.box('#typed-a');
  const textWidth = await page.run(() => {
    const pen = document.createElement('canvas').getContext('2d');
    pen.font = '16px monospace';
    return pen.measureText('$250,000').width;
  });
  await page.clickAt([x + textWidth + 4, y + height / 2]);
  await page.press('Backspace', 'Tab');
  expect(await page.values()).toEqual([25_000]);
});

const times = (count, key) => Array(count).fill(key);

test.each([
  ['a stray letter', ['End', 'x', 'Backspace', 'Backspace'], 25_000],
  ['typed commas', [...'800,000', 'Backspace'], 80_000],
  ['a typed first group', [...'1,500', 'Home', 'Delete', '9'], 9500],
  ['a short form', [...'0.3m'], 300_000],
])('after %s, the amount keeps its thousands', async (_, keys, value) => {
  await open(amount() + box());
  await page.press('Tab', 'Tab', ...keys, 'Enter');
  expect(await page.heard('sent')).toEqual([`sent a=${value}`]);
});

test.each([
  ['de', '{value} €/Mon.', 1, '260 €/Mon.'],
  ['en', '{value} of {max}', 1, '260 of 9,000'],
  ['en', '${value},000', 2, '$260,000'],
])('in %s under %s, the 5 of 250 is changed to 6', async (lang, template, place, text) => {
  await open(range(`max="9000" value="250" data-range-template="${template}"`) + box(), lang);
  await page.press('Tab', 'Tab', 'Home', ...times(place, 'ArrowRight'), 'Delete', '6', 'Enter');
  expect([await texts(), await page.heard('sent')]).toEqual([[text], ['sent a=260']]);
});

describe.each([
  ['en', 'data-range-format="currency:USD"', ''],
  ['de', 'data-range-template="{value} €/Mon."', ''],
  ['fr', 'data-range-format="currency:EUR"', 'data-range-strict'],
  ['en-IN', 'data-range-template="Rs {value} of {max}"', ''],
])('seeded edits in %s with %s %s', (lang, options, more) => {
  const edit = fc.constantFrom(
    ...[['Backspace'], ['Backspace'], ['Delete'], ['ArrowLeft'], ['0'], ['7'], ['x']],
    ...['x', ',', '.'].map((slip) => [slip, 'Backspace']),
  );
  const session = fc.record({
    start: fc.integer({ min: 1000, max: 900_000 }),
    isRetyped: fc.boolean(),
    edits: fc.array(edit, { minLength: 2, maxLength: 4 }),
  });
  const state = () =>
    page.run(() => {
      const { value, validity, validationMessage } = $('#typed-a');
      const sent = Number(new FormData($('form')).get('a'));
      return { text: value, isValid: validity.valid, reason: validationMessage, sent };
    });
  const amountIn = (text) => /\d(?:[\d.,\s]*\d)?/.exec(text);
  /** Whatever the separators, a box that is valid stands for the digits of its first number. */
  function expectTruth({ text, isValid, reason, sent }) {
    if (!isValid) return expect(reason, text).toMatch(/\p{L}.* – /u);
    const digits = Number(amountIn(text)[0].replace(/\D/g, ''));
    expect(sent, text).toBe(Math.min(digits, 900_000));
  }

  test('leave the box invalid with a reason, or reading as what the form sends', async () => {
    await open(range(`max="900000" ${options}`) + box('a', more), lang);
    for (const { start, isRetyped, edits } of fc.sample(session, { seed: 7, numRuns: 5 })) {
      await page.change((value) => ($('#a').value = value), start);
      const { 0: digits, index } = amountIn((await state()).text);
      const [from, to] = [index, index + digits.length];
      await page.focus('#typed-a');
      await page.run(
        (...ends) => $('#typed-a').setSelectionRange(...ends),
        isRetyped ? from : to,
        to,
      );
      if (isRetyped) await page.press(...keysOf(digits.replace(/\s/g, ' ')));
      for (const keys of edits) {
        await page.press(...keys);
        expectTruth(await state());
      }
      await page.press('Enter');
      expectTruth(await state());
    }
  });
});

describe.each([
  ['left', 190],
  ['right', 10],
  ['center', 10],
])('with the text aligned %s', (align, emptyAt) => {
  const styled = box('a', `style="width:200px;padding:0;border:0;text-align:${align}"`);
  async function pointAt(offset) {
    const { x, y, height } = await page.box('#typed-a');
    return [x + offset, y + height / 2];
  }

  test.each([
    ['a click', (point) => page.clickAt(point)],
    ['a double click', (point) => page.doubleClickAt(point)],
    ['a click after Tab', (point) => page.press('Tab', 'Tab').then(() => page.clickAt(point))],
  ])('%s on the empty part selects it all', async (_, click) => {
    await open(amount() + styled);
    await click(await pointAt(emptyAt));
    await page.press(...'425000', 'Tab');
    expect(await texts()).toEqual(['$425,000']);
  });

  test('a click in the text places the caret', async () => {
    await open(amount() + styled);
    await page.clickAt(await pointAt({ left: 20, right: 180, center: 100 }[align]));
    const [from, to] = await page.run(() => [
      $('#typed-a').selectionStart,
      $('#typed-a').selectionEnd,
    ]);
    expect([from > 0 && from < 8, to]).toEqual([true, from]);
  });
});

test("a click on the empty part of a field's own box selects it all", async () => {
  await open(
    `<div class="detent-field">${box('a', 'class="detent-value"')}${range(`${dollars} value="25000"`)}</div>`,
  );
  const { x, y, height } = await page.box('#typed-a');
  await page.clickAt([x + 8, y + height / 2]);
  await page.press(...'7000', 'Tab');
  expect(await texts()).toEqual(['$7,000']);
});

test("Backspace works under a page's filter that takes the sign away", async () => {
  await open(amount() + box('a', `oninput="value = value.replace(/[^0-9,]/g, '')"`));
  await page.press('Tab', 'Tab', 'End', 'Backspace', 'Tab');
  expect(await page.values()).toEqual([25_000]);
});

test("a field's box has room for its placeholder, also at a larger font size", async () => {
  const empty = box('a', 'class="detent-value" placeholder="No answer yet"');
  await open(`<div class="detent-field">${empty}${range('max="10" data-range-unanswered')}</div>`);
  const overflow = await page.run(() => {
    document.body.style.fontSize = '32px';
    const copy = $('#typed-a').cloneNode();
    copy.removeAttribute('id');
    copy.value = copy.placeholder;
    $('#typed-a').after(copy);
    return copy.scrollWidth - copy.clientWidth;
  });
  expect(overflow).toBeLessThanOrEqual(1);
});

test('a reset, and a destroy, end the blocking', async () => {
  await open(amount() + box());
  const isValid = () => page.run(() => $('form').checkValidity());
  await type('lots');
  await page.press('Tab');
  await page.change(() => $('form').reset());
  expect([await texts(), await isValid()]).toEqual([['$250,000'], true]);
  await type('lots');
  await page.change(() => Detent.enhance($('#a')).destroy());
  expect([await isValid(), await page.run(() => $('#typed-a').outerHTML)]).toEqual([
    true,
    box().replace(' >', '>'),
  ]);
});

test.each([
  [
    'max="1" step="0.01" value="0.5" data-range-format="percent"',
    '50%',
    '35',
    0.35,
    '35%',
    'decimal',
  ],
  [
    'max="30" value="25" data-range-template="{value} years"',
    '25 years',
    '7 years',
    7,
    '7 years',
    'numeric',
  ],
  [
    'max="5000000" value="1234" data-range-format="compact"',
    '1.23K',
    '2.5m',
    2_500_000,
    '2.5M',
    'numeric',
  ],
  ['min="-20" value="5" data-range-format="unit:celsius"', '5°C', '-7', -7, '-7°C', 'text'],
  [
    'value="100" data-range-min-text="Any" data-range-max-text="{value}+"',
    '100+',
    'Any',
    0,
    'Any',
    'numeric',
  ],
  ['list="marks" value="40" data-range-snap', '40', '90', 100, '100', 'numeric'],
])('with %s it reads %s', async (options, first, text, value, shown, keypad) => {
  await open(
    range(options) +
      box() +
      datalist([
        [40, 'Some'],
        [100, 'All'],
      ]),
  );
  expect([await texts(), await page.run(() => $('#typed-a').getAttribute('inputmode'))]).toEqual([
    [first],
    keypad,
  ]);
  const before = await page.values();
  await page.click('#typed-a');
  await page.press('Enter');
  expect(await page.values()).toEqual(before);
  await type(text);
  await page.press('Tab');
  expect([await page.values(), await texts()]).toEqual([[value], [shown]]);
});

test.each([
  'data-range-format="date"',
  'data-range-format="clock"',
  'data-range-format="own"',
  'list="marks" data-range-choices',
])('with %s it is refused', async (options) => {
  await open(range(options) + box() + datalist(['S', 'M']));
  await page.change(() => Detent.defineFormat('own', (value) => `${value / 2}`));
  await page.run(() => void ($('#typed-a').value = ''));
  await page.focus();
  await page.press('End');
  expect(await texts()).toEqual(['']);
  expect(await page.warnings()).toContainEqual(expect.stringContaining('type="text"'));
});

test('its arrows step, also on from typed text, with one `change` for a held key', async () => {
  await open(
    amount('data-range-drag-step="1000"') + box('a', `onchange="heard.push('saved ' + value)"`),
  );
  await type('237512');
  await page.press('ArrowUp', 'ArrowDown');
  for (let repeat = 0; repeat < 2; repeat++) await page.driver.keyDown('ArrowDown');
  await page.driver.keyUp('ArrowDown');
  await page.press('Tab');
  // WebKitGTK's driver does not repeat a key that is down.
  const values = [237512, 238000, 237000, engine === 'webkit' ? 236000 : 235000];
  expect([await page.heard('change'), await page.heard('saved')]).toEqual([
    values.map((value) => `change a ${value}`),
    values.map((value) => `saved $${value.toLocaleString('en')}`),
  ]);
});

test('the ends of a pair are settled together', async () => {
  await open(group('data-range-format="currency:USD"', [20, 80], 'max="5000"') + box() + box('b'));
  await type('1,500');
  await page.press('Tab', ...'3000', 'Enter');
  expect([await texts(), await page.heard('sent')]).toEqual([
    ['$1,500', '$3,000'],
    ['sent a=1500&b=3000'],
  ]);
});

test('an emptied one gets the value back, and a script may write either spelling', async () => {
  await open(amount() + box());
  await type('');
  await page.press('Tab');
  expect(await texts()).toEqual(['$250,000']);
  for (const text of ['$70,000', 70_000]) {
    await page.change(() => ($('#a').value = 9000));
    await page.change((given) => ($('#typed-a').value = given), text);
    expect([await page.values(), await texts()]).toEqual([[70_000], ['$70,000']]);
  }
});

test('pasted text is read', async () => {
  await open(`<input id="source" value=" $180,000.00 ">${amount()}${box()}`);
  await page.click('#source');
  await page.press('Control+a', 'Control+c');
  await page.click('#typed-a');
  await page.press('Control+a', 'Control+v');
  await expect.poll(page.values).toEqual([180_000]);
  await page.press('Tab');
  expect(await texts()).toEqual(['$180,000']);
});

// Only Chromium lets a test drive an input method.
describe.runIf(engine === 'chromium')('with an input method', () => {
  test('its keys are its own, and its wide digits are read', async () => {
    await open(amount() + box(), 'ja');
    const { playwright } = page.driver;
    const session = await playwright.context().newCDPSession(playwright);
    await page.click('#typed-a');
    await page.press('Control+a');
    const text = '１８０，０００';
    await session.send('Input.imeSetComposition', { text, selectionStart: 7, selectionEnd: 7 });
    for (const key of ['ArrowDown', 'Enter'])
      await session.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key,
        windowsVirtualKeyCode: 229,
      });
    expect([await texts(), await page.heard('change')]).toEqual([[text], []]);
    await session.send('Input.insertText', { text });
    await page.press('Enter');
    expect([await texts(), await page.heard('change')]).toEqual([
      ['$180,000'],
      ['change a 180000'],
    ]);
  });
});
