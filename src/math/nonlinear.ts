import { type Curve, linear } from './linear.js';
import { roundestBetween, tidy } from './numbers.js';

/** `lift` is added to every value first, so that a logarithmic scale can start at 0. */
export function logarithmic(min: number, max: number, lift: number): Curve {
  const exponents = linear(Math.log(min + lift), Math.log(max + lift));
  return {
    toPosition: (value) => exponents.toPosition(Math.log(value + lift)),
    toValue: (position) => Math.exp(exponents.toValue(position)) - lift,
  };
}

export function power(min: number, max: number, exponent: number): Curve {
  const straight = linear(min, max);
  return {
    toPosition: (value) => straight.toPosition(value) ** (1 / exponent),
    toValue: (position) => straight.toValue(position ** exponent),
  };
}

/**
 * Spaces two or more ascending values evenly along the track, and interpolates linearly between
 * them.
 */
export function evenlySpaced(values: number[]): Curve {
  const count = values.length - 1;
  const piece = (index: number) => linear(values[index]!, values[index + 1]!);
  return {
    toPosition(value) {
      const index = values.slice(1, -1).filter((joint) => joint <= value).length;
      return (index + piece(index).toPosition(value)) / count;
    },
    toValue(position) {
      const index = Math.min(Math.floor(position * count), count - 1);
      return piece(index).toValue(position * count - index);
    },
  };
}

/**
 * Returns about `count` ticks for a logarithmic scale: powers of ten, with some skipped or with
 * multiples added.
 */
export function decadeTicks(low: number, high: number, count: number): number[] {
  const perDecade = count / Math.log10(high / low);
  const factors = perDecade >= 9 ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : perDecade >= 3 ? [1, 2, 5] : [1];
  const ticks = [];
  const stride = Math.ceil(1 / perDecade);
  for (let decade = Math.floor(Math.log10(low)); 10 ** decade <= high; decade += stride) {
    ticks.push(...factors.map((factor) => tidy(factor * 10 ** decade)));
  }
  return ticks;
}

/** The leading digits that look best on labels, best first. */
const familiarFactors = [[1], [5, 2], [2.5, 3, 4, 1.5], [6, 8, 7.5]];

function familiarBetween(low: number, high: number, ideal: number): number | undefined {
  if (ideal <= 0) return undefined;
  const magnitude = 10 ** Math.floor(Math.log10(ideal));
  for (const factors of familiarFactors) {
    const [nearest] = [0.1, 1, 10]
      .flatMap((decade) => factors.map((factor) => tidy(factor * decade * magnitude)))
      .filter((value) => value >= low && value <= high)
      .sort((one, other) => Math.abs(one - ideal) - Math.abs(other - ideal));
    if (nearest) return nearest;
  }
  return undefined;
}

/** Returns round values that are about evenly spaced on any non-linear scale. */
export function ticksAlong(curve: Curve, count: number): number[] {
  const picks = Array.from({ length: count - 1 }, (_, index) => {
    const valueAt = (offset: number) => curve.toValue((index + 1 + offset) / count);
    const within = (reach: number) => familiarBetween(valueAt(-reach), valueAt(reach), valueAt(0));
    return within(0.3) ?? within(0.45) ?? roundestBetween(valueAt(-0.3), valueAt(0.3));
  });
  // Drop a value if rounding has brought it too close to the previous one.
  const slotOf = (value = curve.toValue(0)) => curve.toPosition(value) * count;
  return picks.filter((pick, index) => slotOf(pick) - slotOf(picks[index - 1]) > 0.65);
}
