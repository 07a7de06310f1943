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

export function multiplesOf(interval: number, min: number, max: number): number[] {
  return everyInterval(Math.ceil(min / interval) * interval, max, interval);
}

/** Round values that cut the range into at most `count` stretches. */
export function roundTicks(min: number, max: number, count: number): number[] {
  return multiplesOf(roundInterval((max - min) / count), min, max);
}

/** From 1 by fives a person counts 1, 5, 10; from 50 by hundreds 50, 150; by threes 1, 4, 7. */
export function readsBetterOnMultiples(min: number, interval: number): boolean {
  const isRound = /^(1|2|25|5)e/.test(interval.toExponential().replace('.', ''));
  return isRound && !Number.isInteger(tidy((2 * min) / interval));
}
