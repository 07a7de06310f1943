// A screen reader does not know about non-linear scales or stops, so we recognise its steps by
// their size.
import type { Bounds } from './grid.js';
import { clamp } from './numbers.js';

/**
 * Classifies a change of value. `arrow` is a desktop screen reader's or an arrow key's: one `step`,
 * or 1% of the range with `step="any"`. `phone` is a mobile screen reader's: 5% of the range.
 */
export function stepKind({ min, max, step }: Bounds, from: number, to: number) {
  const heading = Math.sign(to - from);
  const span = max - min;
  if (Math.abs((to - from) / (step || span / 100) - heading) < 0.01) return 'arrow';
  const twentieth = clamp(from + (heading * span) / 20, min, max);
  return Math.abs(to - twentieth) <= step / 2 + span / 1e5 ? 'phone' : undefined;
}
