import { cachedIntl, type FormatMaker } from '../../core/feature.js';
import { day, minute, startsMonth, type Zone, zoneOf } from '../../math/calendar.js';
import { isoText, wallText } from '../../math/iso.js';
import { parseLength } from '../../math/lengths.js';
import type { Spelling } from '../../shared/notes.js';
import { type Kind, kinds } from './kinds.js';
import type { Timed } from './options.js';

/** Only `datetime` depends on a time zone. The other formats show the same text everywhere. */
const timeZoneFor = ({ settings }: Timed, kind: Kind) =>
  kind === 'datetime' ? settings.timeZone : 'UTC';

/**
 * Month steps are Gregorian, so use the locale's calendar only if it has the same months. The Thai
 * and Japanese calendars do; the Persian one does not.
 */
function monthCalendar(locale: string | undefined) {
  const { calendar } = cachedIntl(Intl.DateTimeFormat, locale, {}).resolvedOptions();
  return /^(buddhist|japanese|roc)$/.test(calendar) ? calendar : 'gregory';
}

function formatFor(kind: Kind): FormatMaker {
  const maker: FormatMaker = ({ model }) => {
    const timeStyle = model.bounds.step % minute ? 'medium' : 'short';
    const styles = {
      date: { dateStyle: 'medium' },
      month: { year: 'numeric', month: 'long' },
      time: { timeStyle },
      datetime: { dateStyle: 'medium', timeStyle },
    } as const;
    const calendar = kind === 'month' ? monthCalendar(model.locale) : undefined;
    const options = { ...styles[kind], calendar, timeZone: timeZoneFor(model, kind) };
    const intl = cachedIntl(Intl.DateTimeFormat, model.locale, options);
    return {
      one: (value) => intl.format(value),
      // For a range that ends at 24:00, `Intl` would add two dates in 1970.
      range: (low, high) => (kind === 'time' && high >= day ? '' : intl.formatRange(low, high)),
    };
  };
  maker.measure = parseLength;
  return maker;
}

export const formats = /* @__PURE__ */ Object.fromEntries(
  kinds.map((kind) => [kind, formatFor(kind)]),
);

export function kindOf({ settings }: Timed): Kind | undefined {
  return kinds.find((kind) => formats[kind] === settings.format);
}

export function zoneFor(draft: Timed, kind: Kind): Zone {
  const options = { timeZone: timeZoneFor(draft, kind), timeZoneName: 'longOffset' } as const;
  return zoneOf((instant) => cachedIntl(Intl.DateTimeFormat, 'en', options).format(instant));
}

/**
 * Labels a tick with the largest unit that starts there: the year, month, day or hour. There are
 * two exceptions. Among day ticks, the 1st is labelled as a day. On a short track that starts in
 * January, the first tick shows the month instead of the year.
 */
export function calendarLabeller({ locale }: Timed, kind: Kind, zone: Zone, values: number[]) {
  const walls = values.map((value) => zone.toWall(value));
  const isShort = walls.at(-1)! - walls[0]! < 270 * day;
  const hasDays = isShort && !walls.every(startsMonth);
  return (value: number) => {
    const wall = zone.toWall(value);
    const date = new Date(wall);
    const isMonth = date.getUTCMonth() > 0 || (isShort && wall === walls[0]);
    let options: Intl.DateTimeFormatOptions = isMonth ? { month: 'short' } : { year: 'numeric' };
    if (hasDays || date.getUTCDate() > 1) options = { month: 'short', day: 'numeric' };
    if (kind === 'time' || (kind === 'datetime' && wall % day)) {
      const { hour12 } = cachedIntl(Intl.DateTimeFormat, locale, {
        hour: 'numeric',
      }).resolvedOptions();
      options = hour12 && !date.getUTCMinutes() ? { hour: 'numeric' } : { timeStyle: 'short' };
    }
    const frame = { calendar: monthCalendar(locale), timeZone: 'UTC' };
    return cachedIntl(Intl.DateTimeFormat, locale, { ...options, ...frame }).format(wall);
  };
}

export function isoSpelling(draft: Timed, kind: Kind, zone: Zone): Spelling {
  return {
    types: /^(date|time|month)/,
    write(value, type) {
      if (type === 'number') return undefined;
      return type === 'hidden'
        ? isoText(kind, value, Number(draft.input.max))
        : wallText(zone.toWall(value), type);
    },
    // A date input keeps the current time of day, and a time input keeps the current date.
    read(text, type, value) {
      if (type === 'number') return undefined;
      const held = wallText(zone.toWall(value));
      if (type === 'date') return draft.parse(text + held.slice(10));
      return draft.parse(type === 'time' && kind !== 'time' ? held.slice(0, 11) + text : text);
    },
  };
}
