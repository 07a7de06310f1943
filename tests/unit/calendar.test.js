import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  calendarInterval,
  calendarTicks,
  day,
  evenCalendarTicks,
  hour,
  month,
  monthGrid,
  zoneOf,
} from '../../src/math/calendar.ts';
import { parseIso } from '../../src/math/iso.ts';

const zone = (timeZone) =>
  zoneOf(new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format);
const clock = (timeZone) =>
  new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' }).format;
const zones = [
  'UTC',
  'Europe/Berlin',
  'America/Los_Angeles',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
  'America/Santiago',
];
// A leap day, and the changes of daylight saving in those zones.
const eventful = [
  '2024-02-29',
  '2024-03-10',
  '2024-03-31',
  '2024-04-07',
  '2024-09-08',
  '2024-10-27',
  '2024-11-03',
].map(Date.parse);

test("ticks rise, stay on the track and fall on the zone's own boundaries", () => {
  const lengths = fc.constantFrom(6 * hour, 2 * day, 9 * day, 70 * day, 900 * day, 20_000 * day);
  fc.assert(
    fc.property(
      fc.constantFrom(...zones),
      fc.constantFrom(...eventful),
      lengths,
      fc.nat(100),
      (name, middle, length, shift) => {
        const min = middle - (length * shift) / 100;
        const interval = calendarInterval(length / 12);
        const ticks = calendarTicks(min, min + length, interval, zone(name));
        const boundary = interval >= month ? /-01 00:00$/ : interval >= day ? /00:00$/ : /:[03]0$/;
        expect(ticks.length).toBeGreaterThan(1);
        ticks.forEach((tick, index) => {
          expect(tick).toBeGreaterThan(ticks[index - 1] ?? min - 1);
          expect(tick).toBeLessThanOrEqual(min + length);
          expect(clock(name)(tick)).toMatch(boundary);
        });
      },
    ),
  );
});

test('labels for dates are evenly spaced, and each has a tick among the finer ones', () => {
  const [start, utc] = [Date.UTC(2024, 0), zone('UTC')];
  fc.assert(
    fc.property(
      fc.nat(400),
      fc.oneof(fc.integer({ min: 3, max: 200 }), fc.integer({ min: 200, max: 4000 })),
      fc.integer({ min: 2, max: 16 }),
      (first, days, count) => {
        const [min, max] = [first, first + days].map((offset) => start + offset * day);
        const least = Math.max(day, (max - min) / count);
        const labels = evenCalendarTicks(min, max, utc, least);
        const gaps = labels.slice(1).map((label, index) => label - labels[index]);
        expect(Math.max(0, ...gaps)).toBeLessThan(1.11 * Math.min(...gaps));
        const ticks = evenCalendarTicks(min, max, utc, least, Math.max(day, least / 5));
        expect(ticks).toEqual(expect.arrayContaining(labels));
      },
    ),
    { numRuns: 40 },
  );
});

test('a day is 23 hours long when the clocks go forward', () => {
  const ticks = calendarTicks(
    Date.parse('2025-03-28T12:00Z'),
    Date.parse('2025-03-31T12:00Z'),
    day,
    zone('Europe/Berlin'),
  );
  expect(ticks.slice(1).map((tick, index) => (tick - ticks[index]) / hour)).toEqual([24, 23]);
});

test('months round to a first inside the bounds', () => {
  const grid = monthGrid(Date.parse('2023-12-15'), Date.parse('2024-06-20'));
  const text = (wanted, toward) => new Date(grid(Date.parse(wanted), toward)).toJSON().slice(0, 10);
  expect([
    text('2000-01-01'),
    text('2024-02-29'),
    text('2024-02-29', -1),
    text('2024-03-01', 1),
    text('2030-01-01'),
  ]).toEqual(['2024-01-01', '2024-03-01', '2024-02-01', '2024-03-01', '2024-06-01']);
});

test.each([
  ['2024-02-29', Date.UTC(2024, 1, 29)],
  [' 2024-02 ', Date.UTC(2024, 1)],
  ['09:30', 9.5 * hour],
  ['24:00', day],
  ['2025-03-29 09:30:15', Date.UTC(2025, 2, 29, 9, 30, 15)],
  ['2025-03-29t09:30+02:00', Date.UTC(2025, 2, 29, 7, 30)],
  ...['2025-02-29', '2025-02-30', '2025-13', '03/04/2025', '25:00', '9.30', ''].map((text) => [
    text,
    NaN,
  ]),
])('"%s" is %d', (text, milliseconds) => {
  expect(parseIso(text, zone('UTC'))).toBe(milliseconds);
});
