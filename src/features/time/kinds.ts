import { day, minute } from '../../math/calendar.js';

export const kinds = ['date', 'month', 'time', 'datetime'] as const;
export type Kind = (typeof kinds)[number];

export const saysNow = (text: string) => /^\s*now\s*$/i.test(text);

export const defaultStep = (kind: Kind) => (kind === 'date' || kind === 'month' ? day : minute);

/**
 * Fills in a missing `min` or `max`, since the default of 0 to 100 would be a tenth of a second. A
 * time range such as 22:00 to 06:00 runs past midnight.
 */
export function withDefaultBounds(kind: Kind, givenMin?: number, givenMax?: number) {
  if (kind === 'time') {
    const [min = 0, max = day] = [givenMin, givenMax];
    return { min, max: max < min ? max + day : max, isOvernight: max < min || max > day };
  }
  const span = 365 * day;
  const min = givenMin ?? (givenMax ?? span) - span;
  return { min, max: givenMax ?? min + span, isOvernight: false };
}

/** On a track that runs past midnight, moves an early-morning time to the next day. */
export function onTrack(
  time: number,
  { min, max, isOvernight }: ReturnType<typeof withDefaultBounds>,
) {
  // A time outside the track goes to whichever end is nearer.
  return isOvernight && time < min && time + day - max < min - time ? time + day : time;
}
