import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatMoment } from '../../src/adapters/streamlit/moment.ts';
import { formatNumber } from '../../src/adapters/streamlit/printf.ts';
import { needsNoIntl } from '../../src/math/digits.ts';
import { parseLength } from '../../src/math/lengths.ts';

describe('the shortcut round Intl', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((one) => letters.map((other) => one + other));
  const languages = pairs.filter((language) => needsNoIntl(1, language));

  test('gives what Intl gives, wherever it is taken', () => {
    const locale = fc
      .tuple(
        fc.constantFrom(...languages, 'ar', 'fa', 'bn', 'mr', 'ne', 'my'),
        fc.constantFrom('', '-Latn', '-Arab', '-Hant', '-Deva'),
        fc.constantFrom('', '-419', ...pairs.map((region) => `-${region}`)),
        fc.constantFrom('', '', '', '-u-nu-thai', '-U-nu-arab', '-fonipa', '-x-own'),
      )
      .map((parts) => parts.join(''));
    const value = fc.oneof(fc.integer({ min: -5, max: 1200 }), fc.double(), fc.constant(-0));
    fc.assert(
      fc.property(value, locale, (number, tag) => {
        fc.pre(needsNoIntl(number, tag));
        expect(new Intl.NumberFormat(tag).format(number + 0)).toBe(String(number));
      }),
      { numRuns: 2000 },
    );
  });

  test('is taken for the usual page', () => {
    expect([0, 999].map((value) => needsNoIntl(value, 'en-US'))).toEqual([true, true]);
  });
});

describe('lengths of time', () => {
  test('read the same in words and in ISO 8601', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(500), { minLength: 4, maxLength: 4 }), ([d, h, m, s]) => {
        const total = (((d * 24 + h) * 60 + m) * 60 + s) * 1000;
        expect(parseLength(`${d}d ${h}h ${m}min ${s}s`)).toBe(total);
        expect(parseLength(`P${d}DT${h}H${m}M${s}S`)).toBe(total);
      }),
    );
  });

  test.each([
    [' 15 Minutes ', 900_000],
    ['1.5h', 5_400_000],
    ['1,5 h', 5_400_000],
    ['1h30min', 5_400_000],
    ['250ms', 250],
    ['P2W', 1_209_600_000],
    ['1.1s', 1100],
  ])('%s is %i', (text, length) => expect(parseLength(text)).toBe(length));

  test.each(['', '15', '15m', 'P1M', 'P1Y', 'P', 'PT', '-1h', 'h', '1h 1h', '5px'])(
    '"%s" is none',
    (text) => expect(parseLength(text)).toBeNaN(),
  );
});

test.each([
  ['%d%%', 40.9, '40%'],
  ['$%.2f', 2.5, '$2.50'],
  ['$%,.2f', 1234567.891, '$1,234,567.89'],
  ['%0.1f', -0.25, '-0.3'],
  ['%+05d', 42, '+0042'],
  ['%.1e', 12345, '1.2e+4'],
  ['%.3g km', 12.345, '12.3 km'],
  ['%#x', 255, 'ff'],
  ['%f', 0.5, '0.5'],
  ['', 3, ''],
  ['accounting', -1234, '(1,234)'],
  ['bytes', 1234, '1.2KB'],
])('the number pattern "%s" writes %d as "%s"', (pattern, value, text) => {
  expect(formatNumber(pattern, value, 1)).toBe(text);
});

test.each([
  ['MM/DD/YY - hh:mm', '03/02/21 - 08:05'],
  ['ddd ha', 'Tue 8pm'],
  ['dddd, MMMM Do YYYY [at] H:mm:ss', 'Tuesday, March 2nd 2021 at 20:05:09'],
  ['[Q]Q MMM D', 'Q1 Mar 2'],
])('the date pattern "%s" writes "%s"', (pattern, text) => {
  expect(formatMoment(pattern, Date.UTC(2021, 2, 2, 20, 5, 9))).toBe(text);
});
