import fc from 'fast-check';
import { expect, test } from 'vitest';
import { binsBetween } from '../../src/math/bins.ts';
import { countBetween, runsOf } from '../../src/math/sorted.ts';

const sorted = fc.array(fc.nat(100)).map((values) => values.toSorted((one, other) => one - other));

test('each value lands in one bin, and counts agree with a plain filter', () => {
  fc.assert(
    fc.property(sorted, fc.nat(100), fc.nat(100), (values, low, high) => {
      expect(binsBetween([0, 10, 55, 100], values).reduce((sum, { count }) => sum + count, 0)).toBe(
        values.length,
      );
      expect(countBetween(values, low, high)).toBe(
        values.filter((value) => value >= low && value <= high).length,
      );
    }),
  );
});

test('runs break where a step is missing', () => {
  expect(runsOf([1, 2, 3, 5, 7, 8])).toEqual([
    [1, 3],
    [5, 5],
    [7, 8],
  ]);
});
