import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gridWithout } from '../../src/math/blocking.ts';
import { stepGrid } from '../../src/math/grid.ts';

const place = fc.integer({ min: -10, max: 110 });
const stretch = fc.tuple(place, fc.nat(30)).map(([from, length]) => [from, from + length]);

test('gives the nearest free step, or the first one along a heading', () => {
  const given = fc.record({
    step: fc.constantFrom(1, 5, 7, 0.1),
    stretches: fc.array(stretch, { maxLength: 8 }),
    wanted: place,
    heading: fc.constantFrom(-1, 0, 1),
  });
  fc.assert(
    fc.property(given, ({ step, stretches, wanted, heading }) => {
      const steps = Array.from(
        { length: Math.floor(100 / step) + 1 },
        (_, index) => +(index * step).toFixed(1),
      );
      const free = steps.filter((value) =>
        stretches.every(([from, to]) =>
          from === to ? value !== from : value <= from || value >= to,
        ),
      );
      const grid = gridWithout(stepGrid({ min: 0, max: 100, step, base: 0 }), stretches, step / 2);
      if (!free.length) return expect(grid).toBeUndefined();
      const ahead = free.filter((value) => (value - wanted) * heading >= 0);
      const least = Math.min(
        ...(ahead.length ? ahead : free).map((value) => Math.abs(value - wanted)),
      );
      const found = grid(wanted, heading);
      expect(ahead.length ? ahead : free).toContain(found);
      expect(Math.abs(found - wanted)).toBeCloseTo(least);
    }),
    { numRuns: 1000 },
  );
});

test('with no steps, the ends of a stretch are free', () => {
  const grid = gridWithout(stepGrid({ min: 0, max: 1, step: 0, base: 0 }), [[0.3, 0.6]], 0.001);
  expect([grid(0.4), grid(0.5), grid(0.30001, 1)]).toEqual([0.3, 0.6, 0.6]);
});
