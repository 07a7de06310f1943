import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinOverlaps } from '../../src/math/bubbles.ts';

const extentsAt = (centres) => centres.map((centre) => ({ start: centre - 15, end: centre + 15 }));

test('every thumb is in one bubble, and no two bubbles are near enough to touch', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 40, max: 500 }), { maxLength: 64 }), (places) => {
      const centres = places.toSorted((one, other) => one - other);
      const runs = joinOverlaps(extentsAt(centres), 600);
      expect(runs.map(([first]) => first).concat(centres.length)).toEqual(
        [0].concat(runs.map(([, last]) => last + 1)),
      );
      const middles = runs.map(([first, last]) => (centres[first] + centres[last]) / 2);
      middles.slice(1).forEach((one, index) => expect(one - middles[index]).toBeGreaterThan(30));
    }),
  );
});

test('bubbles that are apart stay so, in either direction', () => {
  const alone = [0, 1, 2].map((index) => [index, index]);
  expect(joinOverlaps(extentsAt([50, 90, 130]), 600)).toEqual(alone);
  expect(joinOverlaps(extentsAt([130, 90, 50]), 600)).toEqual(alone);
});
