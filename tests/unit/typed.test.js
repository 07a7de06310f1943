import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { notationOf } from '../../src/math/notation.ts';
import { groupingAfter, readTyped } from '../../src/math/typed.ts';

const locales = 'en de fr es it pt-BR nl sv pl ru tr hi ja zh ko ar-EG fa bn he de-CH de-AT'.split(
  ' ',
);
const dollars = { style: 'currency', currency: 'USD' };

function formatOf(
  locale,
  options = {},
  { decimals = 0, reach = 900_000, divisor = 1, min = -reach, template = '' } = {},
) {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const intl = new Intl.NumberFormat(
    locale,
    options.notation ? options : { ...digits, ...options },
  );
  const finest = Number((1 / 0.9).toFixed(decimals));
  const notation = notationOf(intl, { divisor, finest, min, max: reach, template, endTexts: [] });
  return {
    write: (value) => intl.format(value / divisor),
    read: (text) => readTyped(text, notation),
    notation,
  };
}

describe.each(locales)('in %s', (locale) => {
  test.each([
    [{}],
    [dollars],
    [{ style: 'currency', currency: 'DKK', currencySign: 'accounting' }],
    [{ style: 'currency', currency: 'INR', currencyDisplay: 'name' }],
    [{ style: 'unit', unit: 'kilometer-per-hour', signDisplay: 'always' }],
    [{ style: 'unit', unit: 'celsius', useGrouping: false }],
    [{ style: 'percent' }, 100],
  ])('whatever %j writes reads back', (options, divisor) => {
    for (const decimals of [0, 2, 3]) {
      for (const reach of [999, 1e9]) {
        const { write, read } = formatOf(locale, options, { decimals, reach, divisor });
        const units = fc.oneof(
          fc.integer({ min: -999, max: 999 }),
          fc.integer({ min: -reach, max: reach }),
        );
        const values = fc
          .tuple(units, fc.nat(decimals))
          .map(([count, shift]) => count / 10 ** shift);
        fc.assert(
          fc.property(values, (value) => void expect(read(write(value)), write(value)).toBe(value)),
          { numRuns: 25 },
        );
      }
    }
  });

  test('a compact number reads back', () => {
    const { write, read } = formatOf(
      locale,
      { notation: 'compact', maximumSignificantDigits: 3 },
      { reach: 1e9 },
    );
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 999 }), fc.nat(6), (count, power) => {
        const text = write(count * 10 ** power);
        expect(read(text), text).toBe(count * 10 ** power);
      }),
    );
  });

  test('an amount in the spelling of any other language is read rightly or not at all', () => {
    const { read } = formatOf(locale, dollars, { decimals: 2 });
    fc.assert(
      fc.property(
        fc.constantFrom(...locales),
        fc.nat(99_999_999),
        fc.nat(2),
        (other, count, shift) => {
          const text = (count / 10 ** shift).toLocaleString(other);
          expect([count / 10 ** shift, NaN], text).toContainEqual(read(text));
        },
      ),
    );
  });
});

test('a letter or a sign among the digits makes no number', () => {
  const { read } = formatOf('en', dollars);
  const noise = fc.constantFrom(...'abckmo%/*+-$€_', '..', ',,', ' to ');
  fc.assert(
    fc.property(fc.nat(9999), noise, fc.nat(9999), (left, between, right) => {
      expect(read(left + between + right)).toBeNaN();
    }),
  );
});

test.each([
  [
    'en',
    [
      '180,000',
      '$180000',
      ' 180000.00 ',
      '180 000',
      "180'000",
      'usd 180000',
      '180000 dollars',
      '1,80,000',
      '180000,0',
      '１８０，０００',
      '180.000,00',
      '180,000.',
      '+180000',
    ],
    180_000,
  ],
  ['de', ['180.000', '180.000 $', '$ 180.000,00', '180000.0', '180,000.00'], 180_000],
  ['ar-EG', ['١٨٠٬٠٠٠', '180000', '180,000.0'], 180_000],
  ['en', ['-$5', '$-5', '−5', '- 5'], -5],
  ['en', ['0,125', '.125', ',125'], 0.125],
  [
    'en',
    [
      '',
      ' ',
      '$',
      '.',
      'lots',
      '1.2m',
      '250,00',
      '2k500',
      '5kk',
      '12e50',
      '180.000',
      '250,0000',
      '1250,000',
      '1,2,3',
      '18 0000',
      '€5',
      '5%',
      '5²',
      '5-',
      '--5',
      '(5)',
      '1e',
      'Infinity',
    ],
    NaN,
  ],
  ['de', ['180,000', '250.00', '1.2.3'], NaN],
  ['fr', ['180.000', '180,000', '250 00', '12e50'], NaN],
])('in %s, each of %j is %d', (locale, texts, value) => {
  const { read } = formatOf(locale, dollars);
  expect(texts.map(read)).toEqual(texts.map(() => value));
});

test('on a short track, three digits after a separator are decimals or in doubt', () => {
  const rate = (decimals) => formatOf('de', {}, { decimals, reach: 12 }).read;
  expect([rate(3)('3.125'), rate(2)('3,125'), rate(2)('3.125'), rate(0)('3.125')]).toEqual([
    3.125,
    3.125,
    NaN,
    3125,
  ]);
});

test('35 is 35%, also where the value is a fraction', () => {
  const { read } = formatOf('en', { style: 'percent' }, { reach: 1 });
  expect(['35', '35 %', '7', '0.7%'].map(read)).toEqual([0.35, 0.35, 0.07, 0.007]);
});

test("a template's words may be there or not", () => {
  const { read } = formatOf('en', {}, { template: 'Room 3: {value} m² of 100' });
  expect(['Room 3: 25 m² of 100', '25', '25m²', 'room 25', '25 of'].map(read)).toEqual([
    25, 25, 25, 25, 25,
  ]);
  expect(['3: 25', '25 100'].map(read)).toEqual([NaN, 25_100]);
});

test.each([
  ['en', ['250k', '$250K', '250 k', '0.25m', '0,25m', '250 thousand', '250k dollars'], 250_000],
  ['en', ['1.2m', '1.2M', '1,2m', '1,200k', '1.2 million', '1.2e6', '1.2E+06'], 1_200_000],
  ['de', ['1,2 Mio.', '1,2 Mio. $', '1,2mio', '1,2 Millionen', '1200 Tausend', '1,2m'], 1_200_000],
  ['es', ['250 mil', '250k'], 250_000],
  ['tr', ['250 B', '250 bin'], 250_000],
  ['ru', ['250 тыс.', '250 тыс', '0,25 млн'], 250_000],
  ['ja', ['25万', '２５万', '25万米ドル'], 250_000],
  ['en-IN', ['2.5L', '2.5 l'], 250_000],
  ['de', ['1500,-', '1.500,- $', '1500,–', '1500,--'], 1500],
  ['de-CH', ["1'500.-", '1’500.–'], 1500],
  ['sv', ['1 500:-'], 1500],
  ['en-IN', ['1,500/-', 'USD.1500'], 1500],
  ['ja', ['ー５００', '$ー500', '－５００', 'ｰ500', '‐500'], -500],
  ['ar', ['١٨٠٠٠٠', '١٨٠٬٠٠٠', '۱۸۰۰۰۰', '١٨٠،٠٠٠', '١٨٠٠٠٠٫٠'], 180_000],
  ['en', ['१८००००', '๑๘๐๐๐๐', '𝟏𝟖𝟎𝟎𝟎𝟎'], 180_000],
  ['en', ['\u200b180,000', '\u202a$180,000\u202c', '\ufeff180\u2060000', '\u2066180000'], 180_000],
  ['en', ['4,5', '$4.50', '4.5'], 4.5],
  ['en', ['$.50', 'USD .5'], 0.5],
  ['en', ['1E+09', '1,000,000,000'], 1e9],
  ['en', ['6m', '1b', '5mg', '250k 000'], NaN],
])('up to five million in %s, each of %j is %d', (locale, texts, value) => {
  const { read } = formatOf(locale, dollars, { reach: 5e6 });
  expect(texts.map(read)).toEqual(texts.map(() => value));
});

test.each([
  [{ style: 'unit', unit: 'centimeter' }, '', '5m'],
  [{ style: 'unit', unit: 'kilogram' }, '', '250 k'],
  [{ style: 'unit', unit: 'gram' }, '', '5mg'],
  [{}, '{value} kr', '250 k'],
  [{}, '{value} months', '2 m'],
  [{}, '${value}k', '1.2m'],
])('with %j and the template "%s", %s is no short form', (options, template, text) => {
  expect(formatOf('en', options, { reach: 1e9, template }).read(text)).toBeNaN();
});

test.each([
  ['${value},000', ['$260,000', '260,000', '260', '$260', '260000', '260k'], 260],
  ['${value},000 a year', ['$260,000 a year', '260,000', '260 a year'], 260],
  ['{value} 000 €', ['260 000 €', '260 €'], 260],
  ['${value}.99', ['$26.99', '26'], 26],
  ['20{value}', ['2026', '26'], 26],
  ['Rs {value}', ['Rs.500', 'Rs. 500', '500 Rs.', 'rs500', 'Rs.500/-'], 500],
])('under the template %s, each of %j is %d', (template, texts, value) => {
  const { read } = formatOf('en', {}, { min: 5, reach: 900, template });
  expect(texts.map(read)).toEqual(texts.map(() => value));
});

test('after a single letter, a point is decimal where the slider has decimals', () => {
  expect(formatOf('en', {}, { decimals: 1, reach: 9, template: 'x{value}' }).read('x.5')).toBe(0.5);
});

test('a group that is cut short is no decimal below the track', () => {
  const { read } = formatOf('en', dollars, { decimals: 2, min: 5000 });
  expect(['250,00', '250,0', '7500,50'].map(read)).toEqual([NaN, NaN, 7500.5]);
});

test('two digits after a comma are cents on a short track, and in doubt on a long one', () => {
  const read = (reach) => formatOf('en', dollars, { decimals: 0, min: 0, reach }).read('12,50');
  expect([2000, 900_000].map(read)).toEqual([12.5, NaN]);
});

describe.each('en de fr pt-BR hi de-CH ar-EG'.split(' '))('key by key in %s', (locale) => {
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.constantFrom('delete', 'delete', 'slip', '0', '7')),
    { maxLength: 6 },
  );

  test.each([
    ['{value}', 0],
    ['{value}', 2],
    ['{value} €/Mon.', 0],
    ['{value} of 900,000', 0],
  ])('an edit of %s with %d decimals reads as its digits, or not at all', (template, decimals) => {
    const { notation } = formatOf(locale, {}, { decimals, min: 0, template });
    const amounts = fc.integer({ min: 1000, max: 900_000 });
    let readable = 0;
    const property = fc.property(amounts, fc.boolean(), edits, (amount, isTyped, keys) => {
      const shown = [...amount.toLocaleString(locale)];
      const characters = isTyped ? [] : shown;
      let grouping = 'anywhere';
      const text = () => template.replace('{value}', characters.join(''));
      function edit(at, count, inserted = '') {
        characters.splice(at, count, ...inserted);
        grouping = groupingAfter(grouping, inserted, text(), notation);
      }
      if (isTyped) shown.forEach((key, at) => edit(at, 0, key));
      for (const [place, key] of keys) {
        const at = place % (characters.length + 1);
        if (key === 'delete') edit(at, 1);
        else edit(at, 0, key === 'slip' ? 'x' : key);
        if (key === 'slip') edit(at, 1);
        const digits = characters.join('').replace(/[٠-٩]/g, (one) => one.charCodeAt(0) % 16);
        if (!/\d/.test(digits)) return;
        const value = readTyped(text(), notation, grouping);
        const meant = Number(digits.replace(/\D/g, ''));
        expect([meant, NaN], text()).toContainEqual(value);
        if (value === meant) readable++;
      }
    });
    fc.assert(property, { numRuns: 100 });
    expect(readable).toBeGreaterThan(100);
  });
});
