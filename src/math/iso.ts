import { day as dayLength, type Zone } from './calendar.js';

const dateAndTime =
  /^(\d{4}-\d\d)(-\d\d)?(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/** Parses ISO 8601 text to milliseconds, or NaN. Text without an offset is local time in `zone`. */
export function parseIso(text: string, zone: Pick<Zone, 'toInstant'>): number {
  const upper = text.trim().toUpperCase();
  const whole = /^\d\d:/.test(upper) ? `1970-01-01T${upper}` : upper;
  const [, month, day = '-01', time = '00:00', offset] = dateAndTime.exec(whole) ?? [];
  const date = `${month}${day}`;
  const parsed = Date.parse(`${date}T${time}${offset ?? 'Z'}`);
  // Browsers parse 30 February as a day in March, so check that the date is unchanged.
  if (isNaN(parsed) || !new Date(date).toJSON().startsWith(date)) return NaN;
  return offset ? parsed : zone.toInstant(parsed);
}

/** Formats a wall time as the `value` of an input of this type. */
export function wallText(wall: number, type = 'datetime-local'): string {
  const text = new Date(wall).toJSON().replace(/(:00)?\.000Z$|Z$/, '');
  return { date: text.slice(0, 10), month: text.slice(0, 7), time: text.slice(11) }[type] ?? text;
}

/** What a form submits for a `date`, a `month`, a `time` or a `datetime`, which is in UTC. */
export function isoText(kind: string, value: number, max: number): string {
  if (kind === 'datetime') return new Date(value).toJSON();
  const endsDay = kind === 'time' && value === dayLength && max <= dayLength;
  return endsDay ? '24:00' : wallText(value, kind);
}
