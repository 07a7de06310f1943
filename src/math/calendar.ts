// Wall time is a clock reading counted as if it were UTC, so that calendar maths has no zone.
import type { Grid } from './grid.js';
import { clamp, pickNeighbour } from './numbers.js';
import { roundInterval } from './ticks.js';

export const minute = 60_000;
export const hour = 60 * minute;
export const day = 24 * hour;
export const month = 30.436875 * day;
export const year = 12 * month;

export interface Zone {
  toWall(instant: number): number;
  toInstant(wall: number): number;
}

/** `offsetName` gives the zone's offset at an instant, as text that ends like `GMT+05:30`. */
export function zoneOf(offsetName: (instant: number) => string): Zone {
  const offsetAt = (instant: number) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+):?(\d*)/.exec(offsetName(instant)) ?? [];
    return (sign === '+' ? 1 : -1) * (+hours * hour + +minutes * minute + +seconds * 1000);
  };
  return {
    toWall: (instant) => instant + offsetAt(instant),
    toInstant: (wall) => wall - offsetAt(wall - offsetAt(wall)),
  };
}

function monthIndex(wall: number): number {
  const date = new Date(wall);
  return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
}

const monthStart = (index: number) => Date.UTC(1970, index);

export function monthGrid(min: number, max: number): Grid {
  const first = monthStart(monthIndex(min - 1) + 1);
  const last = monthStart(monthIndex(max));
  return (wanted, toward) => {
    const value = clamp(wanted, first, last);
    const below = monthStart(monthIndex(value));
    const above = monthStart(monthIndex(Math.ceil(value) - 1) + 1);
    return Math.min(max, pickNeighbour(value, below, above, toward));
  };
}

const intervals = [
  ...[1, 5, 15, 30].map((count) => count * minute),
  ...[1, 3, 6, 12].map((count) => count * hour),
  ...[1, 2, 7, 14].map((count) => count * day),
  ...[1, 3, 6].map((count) => count * month),
];

/** The first interval that a calendar knows and that is no shorter than `least`. */
export function calendarInterval(least: number): number {
  return (
    intervals.find((interval) => interval >= least) ?? year * Math.ceil(roundInterval(least / year))
  );
}

/** The instants from `min` to `max` at which the zone's clocks show a boundary of the interval. */
export function calendarTicks(min: number, max: number, interval: number, zone: Zone): number[] {
  const byMonth = interval >= month;
  const stride = byMonth ? Math.round(interval / month) : Math.min(interval, day);
  // Months are counted from the year 0, so that decades and centuries are round.
  const indexOf = (wall: number) =>
    Math.floor((byMonth ? monthIndex(wall) + 1970 * 12 : wall) / stride);
  const ticks = [];
  for (let index = indexOf(zone.toWall(min)); index <= indexOf(zone.toWall(max)); index++) {
    const wall = byMonth ? monthStart(index * stride - 1970 * 12) : index * stride;
    const instant = zone.toInstant(wall);
    // Runs of days start afresh each month, and leave out a stub at its end.
    const sinceFirst = (new Date(wall).getUTCDate() - 1) * day;
    const isOnRun =
      byMonth ||
      interval <= day ||
      (sinceFirst % interval === 0 && sinceFirst + interval <= 30 * day);
    // A clock reading that daylight saving skips does not come back the same.
    if (isOnRun && instant >= min && instant <= max && zone.toWall(instant) === wall)
      ticks.push(instant);
  }
  return ticks;
}

/**
 * Evenly spaced instants for labels that are at least `least` apart, or with `finer` for the ticks
 * between them, which are at least that far apart.
 */
export function evenCalendarTicks(
  min: number,
  max: number,
  zone: Zone,
  least: number,
  finer?: number,
): number[] {
  const months = (max - min) / month;
  // On a track of a few months, those read better than fortnights or quarters.
  const isMonthly = least > 7 * day && least < 2 * month && months > 2.5 && months < 9;
  const interval = isMonthly ? Math.ceil(least / month) * month : calendarInterval(least);
  if (interval <= day || interval >= month)
    return calendarTicks(min, max, finer ? calendarInterval(finer) : interval, zone);
  // Days are counted from the first, since a run that starts afresh each month has gaps.
  const days = finer ? (finer < 7 * day ? 1 : 7) : interval / day;
  return calendarTicks(min, max, day, zone).filter((_, index) => index % days === 0);
}

export const startsMonth = (wall: number) => wall === monthStart(monthIndex(wall));
