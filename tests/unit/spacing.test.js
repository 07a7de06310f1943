import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stepGrid } from '../../src/math/grid.ts';
import { stopGrid } from '../../src/math/stops.ts';
import { arrange, unlimited } from '../../src/math/spacing.ts';

const thumb = fc.record({
  min: fc.constantFrom(0, 0, 10),
  max: fc.constantFrom(100, 100, 80),
  step: fc.constantFrom(0, 0.1, 1, 5),
});
const move = fc.record({
  index: fc.nat(),
  wanted: fc.double({ min: -20, max: 120, noNaN: true }),
  pushes: fc.boolean(),
});

test('after any moves, values are in order, on their steps, and inside their bounds and gaps', () => {
  const thumbs = fc.array(thumb, { minLength: 2, maxLength: 5 });
  fc.assert(
    fc.property(
      thumbs,
      fc.constantFrom(0, 0.3, 5, 12),
      fc.constantFrom(Infinity, 30),
      fc.array(move, { maxLength: 20 }),
      (all, gap, maxGap, moves) => {
        const grids = all.map((bounds) => stepGrid({ ...bounds, base: bounds.min }));
        const spacing = { grids, gap, maxGap };
        let values = arrange(
          spacing,
          all.map(() => 50),
        );
        for (const { index, wanted, pushes } of moves) {
          const moved = index % all.length;
          const before = values;
          const limits = values.map((value, one) =>
            pushes || one === moved ? unlimited : [value, value],
          );
          values = arrange(spacing, values.with(moved, wanted), limits, moved);
          values.forEach((value, one) => {
            expect(grids[one](value) - value).toBe(0);
            if (!pushes && one !== moved) expect(value - before[one]).toBe(0);
            if (!one) return;
            expect(value - values[one - 1]).toBeGreaterThan(gap - 1e-9);
            expect(value - values[one - 1]).toBeLessThan(maxGap + 1e-9);
          });
        }
      },
    ),
  );
});

test('a push goes to the next stop that keeps the gap, and no farther', () => {
  const grid = stopGrid([0, 20, 37, 100]);
  const spacing = { grids: [grid, grid], gap: 10, maxGap: Infinity };
  expect(arrange(spacing, [20, 20])).toEqual([20, 37]);
  expect(arrange(spacing, [100, 20])).toEqual([37, 100]);
});

test('spacing that cannot be met has no arrangement', () => {
  const grid = (base) => stepGrid({ min: 0, max: 1e6, step: 2, base });
  expect(
    arrange({ grids: [grid(0), grid(0)], gap: 2e6, maxGap: Infinity }, [0, 0]),
  ).toBeUndefined();
  expect(arrange({ grids: [grid(0), grid(1)], gap: 0, maxGap: 0 }, [0, 0])).toBeUndefined();
});
