import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stepGrid } from '../../src/math/grid.ts';
import { stopGrid } from '../../src/math/stops.ts';
import { decimalsOf, roundestBetween } from '../../src/math/numbers.ts';

const number = (min, max) => fc.double({ min, max, noNaN: true });

test.each([
  [{ min: 0, max: 100, step: 10, base: 7 }, 50, 47],
  [{ min: 0, max: 100, step: 30, base: 0 }, 100, 90],
  [{ min: 0, max: 1, step: 0.1, base: 0 }, 0.1 + 0.2, 0.3],
  [{ min: 0, max: 1, step: 0.1, base: 0 }, 0.35, 0.4],
  [{ min: 0, max: 1e-6, step: 1e-7, base: 0 }, 2.9e-7, 3e-7],
  [{ min: 0, max: 1, step: 0, base: 0 }, 0.123, 0.123],
])('%j takes %d to %d', (bounds, wanted, legal) => {
  expect(stepGrid(bounds)(wanted)).toBe(legal);
});

test('a step grid gives the nearest legal value, and keeps it whichever way it rounds', () => {
  const steps = fc.constantFrom(0.001, 0.1, 0.25, 1, 7, 86_400_000);
  fc.assert(
    fc.property(
      fc.integer({ min: -999, max: 999 }),
      steps,
      fc.nat(5000),
      number(0, 1),
      (min, step, count, share) => {
        const grid = stepGrid({ min, max: min + step * count, step, base: min });
        const wanted = min + step * count * share;
        const value = grid(wanted);
        expect(Math.abs(value - wanted)).toBeLessThanOrEqual(step * 0.50001);
        expect(decimalsOf(value)).toBeLessThanOrEqual(decimalsOf(step));
        for (const toward of [-1, 0, 1]) expect(grid(value, toward) - value).toBe(0);
      },
    ),
  );
});

test('a stop grid gives the nearest stop, or the first one met', () => {
  const grid = stopGrid([0, 20, 37, 100]);
  expect([
    grid(60),
    grid(21, 1),
    grid(99, -1),
    grid(Infinity),
    grid(-Infinity),
    grid(-5, -1),
  ]).toEqual([37, 37, 37, 100, 0, 0]);
});

test('the roundest number lies between its limits', () => {
  expect([
    roundestBetween(976, 1025),
    roundestBetween(-3, 8),
    roundestBetween(0.123, 0.131),
  ]).toEqual([1000, 0, 0.13]);
  fc.assert(
    fc.property(number(-1e9, 1e9), number(0, 1e6), (low, width) => {
      const value = roundestBetween(low, low + width);
      expect(value >= low && value <= low + width).toBe(true);
    }),
  );
});
