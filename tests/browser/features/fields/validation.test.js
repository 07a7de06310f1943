// Typed text that is not taken: `data-range-strict`, the box's validity, and a linked `.detent-error`.
import { describe, expect, test } from 'vitest';
import { datalist, engine, group, range, usePage } from '../../harness.js';

const page = usePage();
const amount = range('min="5000" max="900000" value="250000" data-range-format="currency:USD"');
const box = (more = 'data-range-strict', type = 'text', id = 'a') =>
  `<input type="${type}" id="typed-${id}" data-range-for="${id}" ${more}>`;
const error = (ids = 'a', text = '') =>
  `<p class="detent-error" data-range-for="${ids}">${text}</p>`;
const open = (body, options) =>
  page.open(
    `<form data-range onsubmit="heard.push('sent ' + new URLSearchParams(new FormData(this))); return false">
    <div class="detent-field">${body}</div><button id="send">Send</button><button type="reset" id="undo">Reset</button></form>`,
    options,
  );
async function type(text, id = 'a') {
  await page.focus(`#typed-${id}`);
  await page.press('Control+a', ...text);
}
const state = () =>
  page.run(() => {
    const field = $('#typed-a');
    const ids = field.getAttribute('aria-describedby')?.split(' ') ?? [];
    return {
      text: field.value,
      isValid: field.validity.valid,
      invalid: field.getAttribute('aria-invalid'),
      description: ids.map((id) => $(`#${id}`).textContent.replace(/\s/g, ' ')).join(' '),
    };
  });
const accepted = (text) => ({ text, isValid: true, invalid: null, description: '' });
const refused = (text, bounds = '$5,000 – $900,000') => ({
  text,
  isValid: false,
  invalid: 'true',
  description: expect.stringContaining(` (${bounds})`),
});
const errors = async () => (await page.texts('.detent-error')).filter(Boolean);

test.each([
  ['text', '5000000', '$5,000 – $900,000', /\$900,000.*\(/],
  ['text', '40', '$5,000 – $900,000', /\$5,000.*\(/],
  ['text', 'lots', '$5,000 – $900,000', /\w \w.*\(/],
  ['number', '5000000', '5000 – 900000', /900000.*\(/],
  ['number', '1e', '5000 – 900000', /\w \w.*\(/],
])('a strict %s input keeps %s, says why, and can be mended', async (kind, text, bounds, why) => {
  await open(box('data-range-strict', kind) + amount + error());
  await type(text);
  expect([(await state()).isValid, await errors()]).toEqual([false, []]);
  await page.press('Enter');
  expect([await state(), await errors(), await page.values()]).toEqual([
    refused(text === '1e' ? '' : text, bounds),
    [expect.stringMatching(why)],
    [250_000],
  ]);
  expect([await page.heard('sent'), await page.heard('change')]).toEqual([[], []]);
  await type('70000');
  expect([await state(), await errors()]).toEqual([accepted('70000'), []]);
  await page.press('Enter');
  expect([await page.heard('sent'), await page.warnings()]).toEqual([['sent a=70000'], []]);
});

test.each(['', 'data-range-strict="false"'])('with "%s" the amount is clamped', async (more) => {
  await open(box(more) + amount + error());
  await type('5000000');
  await page.press('Enter');
  expect([await state(), await page.heard('sent')]).toEqual([
    accepted('$900,000'),
    ['sent a=900000'],
  ]);
});

// WebKitGTK's time input has a clock of 24 hours, and it takes an arrow to get to the next part.
test.each([
  [
    'time',
    'min="08:00" max="20:00" value="09:00"',
    engine === 'webkit' ? '23 30' : '1130P',
    '23:30',
    '8:00 AM – 8:00 PM',
  ],
  [
    'date',
    'min="2027-03-10" max="2028-06-30" value="2027-05-20"',
    engine === 'webkit' ? '01 05 2031' : '01052031',
    '2031-01-05',
    'Mar 10, 2027 – Jun 30, 2028',
  ],
])('a strict %s outside the bounds stays', async (format, bounds, keys, text, named) => {
  await open(
    box('data-range-strict', format) + range(`${bounds} data-range-format="${format}"`) + error(),
  );
  const before = await page.values();
  await page.press('Tab', ...[...keys].map((key) => key.replace(' ', 'ArrowRight')));
  await page.click('#send');
  expect([await state(), await page.values(), await page.heard('sent')]).toEqual([
    refused(text, named),
    before,
    [],
  ]);
});

test.each([
  ['data-range-limits="20 80"', 'text', '90', '20 – 80'],
  ['data-range-min-text="Any" data-range-template="{value} m"', 'text', '101', '0 m – 100 m'],
  ['list="marks" data-range-choices', 'number', '9', '2 – 8'],
])('with %s, the bounds are those that can be typed', async (options, kind, text, bounds) => {
  await open(box('data-range-strict', kind) + range(options) + datalist([2, 4, 8]) + error());
  await type(text);
  await page.press('Tab');
  expect(await state()).toEqual(refused(text, bounds));
});

describe('a refused text', () => {
  async function refuse(options) {
    await open(box() + amount + error(), options);
    await type('5000000');
    await page.press('Tab');
    expect(await state()).toEqual(refused('5000000'));
  }

  test.each([
    ['a key on the slider', () => page.press('ArrowUp'), '$250,001'],
    ['a script', () => page.change(() => ($('#a').value = 9000)), '$9,000'],
    ['a reset', () => page.click('#undo'), '$250,000'],
    ['bounds that take it in', () => page.change(() => ($('#a').max = 9e6)), '$250,000'],
    ['a destroy', () => page.change(() => Detent.enhance($('#a')).destroy()), '5000000'],
  ])('ends with %s', async (_, act, text) => {
    await refuse();
    await act();
    expect([await state(), await errors()]).toEqual([accepted(text), []]);
  });

  test('is explained by the lazy script too', () =>
    refuse({ script: '<script type="module" src="/dist/detent.lazy.js"></script>' }));

  test('outlasts a refresh, which announces nothing new', async () => {
    await refuse();
    await page.change(() => {
      window.firstAlert = $('[role=alert]').firstChild;
      $('#a').dataset.rangeLabels = '';
    });
    expect([await state(), await page.run(() => window.firstAlert.isConnected)]).toEqual([
      refused('5000000'),
      true,
    ]);
  });

  test('leaves no mark in a copy of the markup', async () => {
    await refuse();
    await page.change(() => ($('form').innerHTML += ''));
    expect([await state(), await errors()]).toEqual([accepted('$250,000'), []]);
  });
});

test('a button is not pushed from under the click that ends the typing', async () => {
  await open(box() + amount + error());
  await type('lots');
  const { x, y } = await page.box('#undo');
  await page.clickAt([x + 8, y + 4]);
  expect(await state()).toEqual(accepted('$250,000'));
  await type('lots');
  await page.clickAt([700, 600]);
  expect(await state()).toEqual(refused('lots'));
});

test("the page's listeners find the validity up to date", async () => {
  await open(box() + amount);
  await page.run(() => {
    for (const type of ['input', 'change', 'blur']) {
      $('#typed-a').addEventListener(type, ({ target }) =>
        heard.push(`box ${type} ${target.value} ${target.validity.valid}`),
      );
    }
  });
  await type('7000x');
  await page.press('Tab', 'ArrowUp');
  expect((await page.heard('box')).slice(2)).toEqual([
    'box input 700 false',
    'box input 7000 true',
    'box input 7000x false',
    'box change 7000x false',
    'box blur 7000x false',
    'box input $250,001 true',
  ]);
});

test('text out of bounds from a server or a script is refused too', async () => {
  const slider = amount.replace('value="250000"', '');
  await open(box('data-range-strict value="5000000"') + slider + error());
  expect([await state(), await page.values()]).toEqual([refused('5000000'), [452_500]]);
  await page.change(() => ($('#typed-a').value = 6000));
  await page.change(() => ($('#typed-a').value = 7));
  expect([await state(), await page.values()]).toEqual([refused('7'), [6000]]);
});

test('one error serves both ends of a pair', async () => {
  const boxes = box() + box('data-range-strict', 'text', 'b');
  await open(group('', [20, 80]) + boxes + error('a b'));
  await type('500');
  await page.press('Tab');
  expect(await state()).toEqual(refused('500', '0 – 100'));
  const first = await errors();
  await page.press('x', 'Enter');
  await type('90', 'b');
  expect(await errors()).toEqual(first);
  await type('30');
  await page.press('Enter');
  expect([await errors(), await page.heard('sent')]).toEqual([[], ['sent a=30&b=90']]);
});

test("the page's own errors, description and `aria-invalid` stay its own", async () => {
  const own = '<p class="detent-error">Unlinked</p><p id="hint">Hint</p>';
  await open(
    box('aria-describedby="hint" aria-invalid="false"') + amount + error('a', 'Linked') + own,
  );
  await type('lots');
  await page.press('Tab');
  const { invalid, description } = await state();
  expect([invalid, description]).toEqual(['true', `Hint ${await errors()}`]);
  await page.press('ArrowUp');
  expect([await state(), await errors()]).toEqual([
    { ...accepted('$250,001'), invalid: 'false', description: 'Hint' },
    [],
  ]);
  await page.change(() => $('#a').setAttribute('aria-invalid', 'true'));
  expect(await errors()).toEqual(['Linked', 'Unlinked']);
});
