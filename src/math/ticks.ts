import { type Bounds, stepGrid } from './grid.js';
import type { Curve } from './linear.js';
import { decimalsOf, tidy } from './numbers.js';

export const markLimit = 1000;

const isMultiple = (value: number, of: number) => tidy(value / of) % 1 === 0;

/**
 * The smallest of 1, 2, 5, 10, 20… (or 0.1, 0.2…) that is at least `least`. Uses 25 in place of 20
 * when only 25 divides `end`.
 */
export function roundInterval(least: number, end = 0): number {
  const magnitude = 10 ** Math.floor(Math.log10(least));
  const meetsEnd = (factor: number) => isMultiple(end, factor * magnitude);
  const factors = [1, meetsEnd(2.5) && !meetsEnd(2) ? 2.5 : 2, 5];
  return magnitude * (factors.find((factor) => factor * magnitude >= least) ?? 10);
}

export function everyInterval(first: number, max: number, interval: number): number[] {
  const length = Math.floor(tidy((max - first) / interval)) + 1;
  return Array.from({ length }, (_, index) => tidy(first + index * interval));
}

export function multiplesOf(interval: number, min: number, max: number): number[] {
  return everyInterval(Math.ceil(min / interval) * interval, max, interval);
}

/** Round values that divide the range into at most `count` intervals. */
export function roundTicks(min: number, max: number, count: number): number[] {
  return multiplesOf(roundInterval((max - min) / count), min, max);
}

/**
 * Prices such as 0.99 and 4.95 lie just under a multiple of the step. Returns how far under, or 0
 * for other values.
 */
function shortfallOf(base: number, step: number): number {
  if (!step || isMultiple(base, step)) return 0;
  const shortfall = Number((Math.ceil(base / step) * step - base).toFixed(decimalsOf(base)));
  return shortfall <= step / 20 ? shortfall : 0;
}

/**
 * Like `roundTicks`, but every tick is on a step. If round values are not, as with a step of 15, it
 * uses a multiple of the step.
 */
export function evenTicks({ min, max, step, base }: Bounds, count: number): number[] {
  const least = (max - min) / count;
  const shortfall = shortfallOf(base, step);
  const [start, end] = [tidy(min + shortfall), tidy(max + shortfall)];
  const round = roundInterval(least, least > 10 * step ? end : 0);
  if (!step || (isMultiple(round, step) && isMultiple(base + shortfall, step)))
    return multiplesOf(round, start, end).map((value) => tidy(value - shortfall));
  const intervals = [0, 1, 2].map((more) => (Math.ceil(least / step) + more) * step);
  return everyInterval(
    min,
    max,
    intervals.find((one) => isMultiple(max - min, one)) ?? intervals[0]!,
  );
}

/** Returns `min`, `max` and the `values` that are not too close to either, all rounded to steps. */
export function withEnds(
  { bounds, curve }: { bounds: Bounds; curve: Curve },
  values: number[],
  count: number,
): number[] {
  const { min, max } = bounds;
  const grid = stepGrid(bounds);
  const isClear = (value: number) =>
    value > min && value < max && Math.abs(curve.toPosition(value) - 0.5) < 0.5 - 0.4 / count;
  return [min, ...values.filter(isClear), max].map((value) => grid(value));
}

/**
 * Thins out evenly spaced values. It keeps the two ends, and about every `least`th value between
 * them, except any within half an interval of an end.
 */
export function thinned(values: number[], least: number, { toPosition }: Curve): number[] {
  const [, second, third] = values;
  if (!least || third === undefined) return values;
  const last = values.length - 1;
  // Count from 0, so that every second value of 1, 5, 10, 15, 20 gives 10 and 20.
  const rank = Number((second! / (third - second!)).toFixed(6));
  const start = rank % 1 ? 0 : rank - 1;
  // Prefer a stride that lands on the last value to a round one.
  const strides = least > 2 ? [least, least + 1] : [];
  const stride = strides.find((one) => (start + last) % one === 0) ?? roundInterval(least);
  const gap = (from: number, to: number) => toPosition(values[to]!) - toPosition(values[from]!);
  const isClear = (index: number) =>
    Math.min(gap(0, index), gap(index, last)) > 0.501 * stride * gap(1, 2);
  return values.filter(
    (_, index) => index % last === 0 || ((start + index) % stride === 0 && isClear(index)),
  );
}

/**
 * True if ticks should be multiples of the interval, not counted from `min`. From 1 by fives,
 * people expect 1, 5, 10. But from 50 by hundreds they expect 50, 150, and from 1 by threes 1, 4,
 * 7.
 */
export function readsBetterOnMultiples(min: number, interval: number): boolean {
  const isRound = /^(1|2|25|5)e/.test(interval.toExponential().replace('.', ''));
  return isRound && !isMultiple(2 * min, interval);
}
