import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { notationOf } from '../../src/math/notation.ts';
import { readTyped } from '../../src/math/typed.ts';

const locales = 'en de fr es it pt-BR nl sv pl ru tr hi ja zh ko ar-EG fa bn he de-CH de-AT'.split(
  ' ',
);
const dollars = { style: 'currency', currency: 'USD' };

function formatOf(
  locale,
  options = {},
  { decimals = 0, reach = 900_000, divisor = 1, phrases = [] } = {},
) {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const intl = new Intl.NumberFormat(
    locale,
    options.notation ? options : { ...digits, ...options },
  );
  const finest = Number((1 / 0.9).toFixed(decimals));
  const notation = notationOf(intl, { divisor, finest, reach, phrases });
  return {
    write: (value) => intl.format(value / divisor),
    read: (text) => readTyped(text, notation),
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
      '250k',
      '1.2m',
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
  ['de', ['180,000', '500,-', '1.2.3'], NaN],
  ['fr', ['180.000', '180,000'], NaN],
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
  const { read } = formatOf('en', {}, { phrases: ['Room 3: ', ' m² of 100'] });
  expect(['Room 3: 25 m² of 100', '25', '25m²', 'room 25', '25 of'].map(read)).toEqual([
    25, 25, 25, 25, 25,
  ]);
  expect(['3: 25', '25 100'].map(read)).toEqual([NaN, 25_100]);
});
