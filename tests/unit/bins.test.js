import fc from 'fast-check';
import { expect, test } from 'vitest';
import { binsBetween, estimateBetween, withOpenEnds } from '../../src/math/bins.ts';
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

test('open ends lose no count, and leave no bin off the track', () => {
  const edges = fc.uniqueArray(fc.integer({ min: -100, max: 200 }), { minLength: 2 });
  fc.assert(
    fc.property(edges, (given) => {
      const rising = given.toSorted((one, other) => one - other);
      const bins = rising.slice(1).map((to, index) => ({ from: rising[index], to, count: 3 }));
      const open = withOpenEnds(bins, 0, 100);
      expect(estimateBetween(open, -Infinity, Infinity)).toBe(3 * bins.length);
      expect(open.filter(({ from, to }) => from >= 100 || to <= 0)).toEqual([]);
      const isInner = ({ from, to }) => from > 0 && to < 100;
      expect(open.filter(isInner)).toEqual(bins.filter(isInner));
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
