// "Wall time" is a local clock reading stored as if it were UTC, so that calendar maths can ignore
// time zones.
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

/** `offsetName` returns the zone's offset at an instant, as text that ends like `GMT+05:30`. */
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

/** The shortest calendar interval, such as 15 minutes or 3 months, that is at least `least`. */
export function calendarInterval(least: number): number {
  return (
    intervals.find((interval) => interval >= least) ?? year * Math.ceil(roundInterval(least / year))
  );
}

/** The instants from `min` to `max` at which an interval starts, in the zone's local time. */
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
    // Intervals of several days restart each month, and skip a tick that is too near the month's
    // end.
    const sinceFirst = (new Date(wall).getUTCDate() - 1) * day;
    const isOnRun =
      byMonth ||
      interval <= day ||
      (sinceFirst % interval === 0 && sinceFirst + interval <= 30 * day);
    // A local time that daylight saving skips does not survive the round trip, and is left out.
    if (isOnRun && instant >= min && instant <= max && zone.toWall(instant) === wall)
      ticks.push(instant);
  }
  return ticks;
}

/**
 * Returns evenly spaced instants for labels, at least `least` apart. With `finer`, it returns the
 * ticks between those labels instead, at least `finer` apart.
 */
export function evenCalendarTicks(
  min: number,
  max: number,
  zone: Zone,
  least: number,
  finer?: number,
): number[] {
  const months = (max - min) / month;
  // On a track of a few months, monthly labels read better than fortnightly or quarterly ones.
  const isMonthly = least > 7 * day && least < 2 * month && months > 2.5 && months < 9;
  const interval = isMonthly ? Math.ceil(least / month) * month : calendarInterval(least);
  if (interval <= day || interval >= month)
    return calendarTicks(min, max, finer ? calendarInterval(finer) : interval, zone);
  // Count days from the start of the track, because restarting each month would leave uneven gaps.
  const days = finer ? (finer < 7 * day ? 1 : 7) : interval / day;
  return calendarTicks(min, max, day, zone).filter((_, index) => index % days === 0);
}

export const startsMonth = (wall: number) => wall === monthStart(monthIndex(wall));
