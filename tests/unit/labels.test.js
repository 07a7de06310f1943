import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stepGrid } from '../../src/math/grid.ts';
import { fitLabels, spreadLabels } from '../../src/math/labels.ts';
import { linear } from '../../src/math/linear.ts';
import { evenTicks, roundTicks, thinned } from '../../src/math/ticks.ts';

test('kept labels lie on the track and never touch; the first and the last are kept', () => {
  const box = fc.record({
    centre: fc.integer({ min: 11, max: 289 }),
    size: fc.integer({ min: 4, max: 140 }),
  });
  fc.assert(
    fc.property(fc.array(box, { maxLength: 40 }), (inner) => {
      const boxes = [
        { centre: 10, size: 60 },
        ...inner.toSorted((one, other) => one.centre - other.centre),
        { centre: 290, size: 60 },
      ];
      const shifts = fitLabels(boxes, 300);
      expect([shifts[0], shifts.at(-1)]).toEqual([20, -20]);
      let end = 0;
      boxes.forEach(({ centre, size }, index) => {
        if (shifts[index] === undefined) return;
        expect(centre + shifts[index] - size / 2).toBeGreaterThanOrEqual(end);
        end = centre + shifts[index] + size / 2;
      });
      expect(end).toBe(300);
    }),
  );
});

test('labels that fit are all kept, however they are spread', () => {
  const boxes = [10, 45, 80, 290].map((centre) => ({ centre, size: 20 }));
  expect(fitLabels(boxes, 300)).toEqual([0, 0, 0, 0]);
});

test('round ticks have no binary noise', () => {
  expect(roundTicks(0.05, 0.45, 5)).toEqual([0.1, 0.2, 0.3, 0.4]);
});

test('labels that are nudged apart do not overlap, and each still covers its mark', () => {
  const centres = [10, 80, 150, 220, 290];
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 20, max: 70 }), { minLength: 5, maxLength: 5 }),
      (sizes) => {
        const shifts = spreadLabels(
          centres.map((centre, index) => ({ centre, size: sizes[index] })),
          300,
        );
        if (Math.max(...sizes) <= 55) expect(shifts).toBeDefined();
        let end = 0;
        shifts?.forEach((shift, index) => {
          expect(Math.abs(shift)).toBeLessThanOrEqual(sizes[index] / 2);
          expect(centres[index] + shift - sizes[index] / 2).toBeGreaterThanOrEqual(end);
          end = centres[index] + shift + sizes[index] / 2;
        });
        expect(end).toBeLessThanOrEqual(300);
      },
    ),
  );
});

const gapsOf = (values) => values.slice(1).map((value, index) => value - values[index]);

test('even ticks are on steps, evenly spaced, no more than asked for, and leave no hole', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(0.01, 0.1, 0.25, 1, 2, 3, 5, 15, 1000),
      fc.integer({ min: -300, max: 300 }),
      fc.integer({ min: 2, max: 5000 }),
      fc.integer({ min: 1, max: 30 }),
      (step, start, steps, count) => {
        const [min, max] = [start / 2, start / 2 + steps].map((at) => +(at * step).toFixed(3));
        const bounds = { min, max, step, base: min };
        const ticks = evenTicks(bounds, count);
        for (const tick of ticks) expect(stepGrid(bounds)(tick)).toBeCloseTo(tick, 9);
        expect(ticks.length).toBeLessThanOrEqual(count + 1);
        const [interval, ...others] = gapsOf(ticks);
        if (!interval) return;
        for (const gap of others) expect(gap).toBeCloseTo(interval, 6);
        expect(Math.max(ticks[0] - min, max - ticks.at(-1))).toBeLessThan(1.001 * interval);
      },
    ),
  );
});

test('a thinned run keeps both ends, is even between them, and has no hole', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(0.1, 3, 5, 250),
      fc.integer({ min: -20, max: 20 }),
      fc.integer({ min: 2, max: 120 }),
      fc.integer({ min: 1, max: 30 }),
      (interval, start, count, least) => {
        const at = (index) => +((start + index) * interval).toFixed(1);
        const run = Array.from({ length: count + 1 }, (_, index) => at(index));
        const kept = thinned(run, least, linear(at(0), at(count)));
        expect([kept[0], kept.at(-1)]).toEqual([at(0), at(count)]);
        if (least === 1) expect(kept).toEqual(run);
        const gaps = gapsOf(kept).map((gap) => Math.round(gap / interval));
        const inner = gaps.slice(1, -1);
        expect(new Set(inner).size).toBeLessThanOrEqual(1);
        expect(Math.min(...inner)).toBeGreaterThanOrEqual(least);
        expect(Math.max(...gaps)).toBeLessThanOrEqual(1.5 * Math.min(...inner));
      },
    ),
  );
});
