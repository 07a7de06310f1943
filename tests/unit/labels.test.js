import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitLabels, spreadLabels } from '../../src/math/labels.ts';
import { roundTicks } from '../../src/math/ticks.ts';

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
