import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linear } from '../../src/math/linear.ts';
import { decadeTicks, evenlySpaced, logarithmic, power } from '../../src/math/nonlinear.ts';

test.each([
  ['linear', linear(-5, 20), -5, 20],
  ['log', logarithmic(1, 1e6, 0), 1, 1e6],
  ['log from 0', logarithmic(0, 500, 0.1), 0, 500],
  ['square', power(0, 90, 2), 0, 90],
  ['root', power(0, 90, 0.5), 0, 90],
  ['marks', evenlySpaced([0, 1, 50, 1000]), 0, 1000],
])('%s rises from end to end, and its inverse agrees', (_, curve, min, max) => {
  expect([curve.toPosition(min), curve.toPosition(max)]).toEqual([0, 1]);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 10_000 }), (step) => {
      const value = curve.toValue(step / 10_000);
      expect(curve.toPosition(value)).toBeCloseTo(step / 10_000, 9);
      expect(value).toBeGreaterThan(curve.toValue((step - 1) / 10_000));
    }),
  );
});

test('log ticks are decades, with multiples where there is room', () => {
  expect(decadeTicks(1, 1e4, 4)).toEqual([1, 10, 100, 1000, 10_000]);
  expect(decadeTicks(0.1, 9, 7)).toEqual([0.1, 0.2, 0.5, 1, 2, 5]);
});
