import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gridWithout } from '../../src/math/blocking.ts';
import { coarseGrid } from '../../src/math/coarse.ts';
import { stepGrid } from '../../src/math/grid.ts';

const whole = (min, max) => fc.integer({ min, max });

test('the coarse values are the free multiples and the two ends', () => {
  const tracks = fc.tuple(
    whole(-50, 50),
    whole(100, 200),
    whole(2, 30),
    whole(0, 60),
    whole(0, 40),
  );
  fc.assert(
    fc.property(
      tracks,
      whole(-80, 230),
      whole(-1, 1),
      ([min, max, interval, from, length], wanted, toward) => {
        const grid = gridWithout(
          stepGrid({ min, max, step: 1, base: min }),
          [[from, from + length]],
          0.5,
        );
        const all = Array.from({ length: max - min + 1 }, (_, index) => min + index);
        const free = all.filter((value) => grid(value) === value);
        const values = free.filter(
          (value, at) => value % interval === 0 || !at || at === free.length - 1,
        );
        const below = values.findLast((value) => value <= wanted) ?? values[0];
        const above = values.find((value) => value >= wanted) ?? values.at(-1);
        const isBelow = toward ? toward < 0 : wanted - below < above - wanted;
        expect(coarseGrid(grid, interval, 1)(wanted, toward) + 0).toBe(
          (isBelow ? below : above) + 0,
        );
      },
    ),
    { numRuns: 500 },
  );
});

test('decimal multiples are exact, with steps and without', () => {
  for (const step of [0.01, 0]) {
    const coarse = coarseGrid(stepGrid({ min: 0.55, max: 12, step, base: 0.55 }), 0.1, step);
    expect([0.56, 0.68, 4.27, 11.99].map((value) => coarse(value))).toEqual([0.55, 0.7, 4.3, 12]);
    expect([coarse(0.7, 1), coarse(0.7, -1), coarse(0.71, 1)]).toEqual([0.7, 0.7, 0.8]);
  }
});
