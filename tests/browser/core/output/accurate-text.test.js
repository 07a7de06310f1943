// The text that is shown matches the value. It is better to show none than a wrong one.
import { describe, expect, test } from 'vitest';
import { datalist, range, usePage } from '../../harness.js';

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

describe("a number in the page's own output", () => {
  test.each([
    ['max="255" value="128"', '50%'],
    ['max="255" value="0"', '0%'],
    ['max="10000" value="2500"', '$25.00'],
    ['max="10000" value="0"', '$0.00'],
    ['min="-50" max="50" value="-20"', '-$20'],
    ['min="-50" max="50" value="20"', '-20 dB'],
    ['max="10" value="5"', '.5x'],
    ['value="20"', 'Room 20: 20 px'],
  ])('with %s, %s is left alone', async (attributes, text) => {
    await withOutput(attributes, text);
    expect(await after('End')).toBe(text);
    expect(await page.run(() => $('output').getAttributeNames())).toEqual(['for']);
  });

  test.each([
    ['min="-12" max="12" value="3"', '+3 dB', '-12 dB', '+12 dB'],
    ['min="0.5" max="2" step="0.5" value="0.5"', '.5x', '0.5x', '2.0x'],
    ['value="0"', '0%', '0%', '100%'],
    ['min="-9" max="9" value="-3"', '−3 °C', '-9 °C', '9 °C'],
    ['min="900" max="2000" value="1500"', '1500px', '900px', '2000px'],
    ['value="20"', '35', '0', '100'],
  ])('with %s, %s follows', async (attributes, text, atHome, atEnd) => {
    await withOutput(attributes, text);
    expect([await after('End'), await after('Home')]).toEqual([atEnd, atHome]);
  });
});

test.each([
  ['es', '1.500 €', '12.500 €', '500 €'],
  ['pl', '1 500 zł', '12 500 zł', '500 zł'],
  ['de', 'CHF 1’500', 'CHF 12’500', 'CHF 500'],
  ['en', '1’500', '12’500', '500'],
  ['ar', '١٬٥٠٠', '١٢٬٥٠٠', '٥٠٠'],
  ['en', '1.500 s', '1.500 s', '1.500 s'],
])("in %s, the page's %s becomes %s", async (lang, text, atEnd, atHome) => {
  await withOutput(`min="500" max="12500" step="500" value="1500" lang="${lang}"`, text);
  expect([await after('End'), await after('Home')]).toEqual([atEnd, atHome]);
  await page.press('ArrowUp');
  expect(await after('ArrowUp')).toBe(text);
});

test('words that we have made ambiguous go on following, after a refresh and a reset', async () => {
  await withOutput('value="20"', '20 of 100');
  expect(await after('End')).toBe('100 of 100');
  await page.change(() => ($('#a').step = 2));
  await page.change(() => $('form').reset());
  expect(await page.output()).toBe('20 of 100');
});

test.each(['value', 'textContent', 'innerText', 'innerHTML'])(
  "a page that sets an output's %s has taken it over",
  async (property) => {
    await withOutput('');
    await page.change((name) => void ($('output')[name] = 'Mine'), property);
    expect(await after('End')).toBe('Mine');
  },
);

describe('a translator', () => {
  const wrap = (word) => {
    const text = $('output').lastChild;
    const outer = document.createElement('font');
    outer.append(document.createElement('font'));
    outer.firstChild.append(text.data.replace(/[a-z]+/i, word));
    text.replaceWith(outer);
  };
  const reword = (word) => void ($('output').lastChild.data = word);

  test.each([
    ['wraps our number', '', '', wrap, '20', '100'],
    ["wraps the page's words", '', '20 years', wrap, '20 Jahre', '100 Jahre'],
    ['wraps a name', 'list="marks" data-range-snap', '', wrap, 'Jahre', 'High'],
    ['rewords our text', '', '', reword, 'Jahre', '100'],
  ])('that %s has not taken the output over', async (_, option, text, translate, shown, last) => {
    const stops = datalist([
      [20, 'Low'],
      [100, 'High'],
    ]);
    await open(`${range(`value="20" ${option}`)}<output for="a">${text}</output>${stops}`);
    await page.change(translate, 'Jahre');
    expect(await page.output()).toBe(shown);
    await page.drag([0.2, 1.1]);
    expect(await page.output()).toBe(last);
  });
});

test.each([
  ['', '20'],
  ['10 px', '20 px'],
])(
  'the output "%s" of a cloned row shows the value that the clone is given',
  async (text, shown) => {
    await open(`<p>${range('value="10"')}<output for="a">${text}</output></p>`);
    await page.change(() => ($('#a').value = 40));
    await page.change(() => {
      const row = $('p').cloneNode(true);
      row.firstChild.id = row.lastChild.htmlFor = 'b';
      row.firstChild.value = 20;
      $('form').append(row);
    });
    expect((await page.texts('output'))[1]).toBe(shown);
  },
);

test('a log track with no steps shows significant digits, in its labels too', async () => {
  await withOutput(
    'min="1e-6" max="1" step="any" value="0.00001" data-range-curve="log" data-range-labels',
  );
  expect(await page.output()).toBe('0.00001');
  const labels = await page.texts('.range-label');
  expect([labels[0], new Set(labels).size]).toEqual(['0.000001', labels.length]);
});

test('a snapping slider that steps shows the number, and speaks the label too', async () => {
  await open(
    `${range('list="marks" data-range-snap="step"')}<output for="a"></output>${datalist([[50, 'Half']])}`,
  );
  expect([await page.output(), await page.valueText()]).toEqual(['50', '50, Half']);
});
