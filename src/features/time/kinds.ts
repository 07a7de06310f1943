import { day, minute } from '../../math/calendar.js';

export const kinds = ['date', 'month', 'time', 'datetime'] as const;
export type Kind = (typeof kinds)[number];

export const defaultStep = (kind: Kind) => (kind === 'date' || kind === 'month' ? day : minute);

/** The browser's own 0 to 100 would be a tenth of a second. */
export function withDefaultBounds(kind: Kind, givenMin?: number, givenMax?: number) {
  if (kind === 'time') return { min: givenMin ?? 0, max: givenMax ?? day };
  const span = 365 * day;
  const min = givenMin ?? (givenMax ?? span) - span;
  return { min, max: givenMax ?? min + span };
}
