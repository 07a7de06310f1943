import { tidy } from './numbers.js';

/** The first of 1, 2, 5, 10, 20… (or their tenths) that is no smaller than `least`. */
export function roundInterval(least: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(least));
  return magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= least) ?? 10);
}

export function everyInterval(first: number, max: number, interval: number): number[] {
  const length = Math.floor(tidy((max - first) / interval)) + 1;
  return Array.from({ length }, (_, index) => tidy(first + index * interval));
}

/** Round values that cut the range into at most `count` stretches. */
export function roundTicks(min: number, max: number, count: number): number[] {
  const interval = roundInterval((max - min) / count);
  return everyInterval(Math.ceil(min / interval) * interval, max, interval);
}
