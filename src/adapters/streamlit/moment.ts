// Formats the Moment.js date patterns that `st.slider` takes. Times are wall-clock times as UTC.
import { day } from '../../math/calendar.js';

const token = /\[(.*?)]|YYYY|YY|Q|M{1,4}|Do|D{1,4}|d{2,4}|HH?|hh?|mm?|ss?|SSS|[Aa]/g;

function ordinal(date: number): string {
  const isTeen = date > 10 && date < 14;
  const suffix = isTeen ? undefined : ['th', 'st', 'nd', 'rd'][date % 10];
  return `${date}${suffix ?? 'th'}`;
}

export function formatMoment(pattern: string, value: number): string {
  const date = new Date(value);
  const named = (options: Intl.DateTimeFormatOptions) =>
    date.toLocaleString('en', { ...options, timeZone: 'UTC' });
  const hours = date.getUTCHours();
  const numbers: Record<string, number> = {
    Y: date.getUTCFullYear(),
    Q: Math.floor(date.getUTCMonth() / 3) + 1,
    M: date.getUTCMonth() + 1,
    D: date.getUTCDate(),
    H: hours,
    h: hours % 12 || 12,
    m: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
    S: date.getUTCMilliseconds(),
  };
  const dayOfYear = String(Math.floor((value - Date.UTC(numbers.Y!, 0)) / day) + 1);
  const words: Record<string, () => string> = {
    YY: () => String(numbers.Y).slice(-2),
    MMM: () => named({ month: 'short' }),
    MMMM: () => named({ month: 'long' }),
    Do: () => ordinal(numbers.D!),
    DDD: () => dayOfYear,
    DDDD: () => dayOfYear.padStart(3, '0'),
    dd: () => named({ weekday: 'short' }).slice(0, 2),
    ddd: () => named({ weekday: 'short' }),
    dddd: () => named({ weekday: 'long' }),
    A: () => (hours < 12 ? 'AM' : 'PM'),
    a: () => (hours < 12 ? 'am' : 'pm'),
  };
  return pattern.replace(
    token,
    (found, literal?: string) =>
      literal ?? words[found]?.() ?? String(numbers[found[0]!]).padStart(found.length, '0'),
  );
}
