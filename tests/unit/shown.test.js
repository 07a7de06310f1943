import { expect, test } from 'vitest';
import { showsValue } from '../../src/math/shown.js';

test.each([
  ['1234', [1234], '€1,234'],
  ['$1,234.00', [1234], '1.2K'],
  ['1.234,50 €', [1234.5], '1.2K'],
  ['1 234 km', [1234], '1.2K'],
  ['1.2k', [1234], '€1,234'],
  ['−5 °C', [-5], 'Cold'],
  ['2.7', [2.66], 'Medium'],
  ['25%', [0.25], '0.25'],
  ['up to 80', [20, 80], 'Low – High'],
  ['2026-01-05', [1767571200000], 'Jan 5, 2026'],
  ['team plan', [1], 'Team'],
  ['٢٥', [25], '€25'],
])('"%s" shows %j', (text, values, ourText) => {
  expect(showsValue(text, values, ourText)).toBe(true);
});

test.each([
  ['$49/month', [4], 'Team'],
  ['$50/month', [5], '5 seats'],
  ['$45', [5], '5'],
  ['$5,000', [5000000], 'Large'],
  ['Contact us', [3], 'Enterprise'],
  ['$49', [0], ''],
])('"%s" does not show %j', (text, values, ourText) => {
  expect(showsValue(text, values, ourText)).toBe(false);
});
