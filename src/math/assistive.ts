// A screen reader knows nothing of curves and stops, so its steps are recognised by their size.
import type { Bounds } from './grid.js';
import { clamp } from './numbers.js';

/**
 * What kind of step took an input from one value to another. On a desktop it is one `step`, or with no
 * steps a hundredth of the track, as for an arrow key. On a phone it is a twentieth.
 */
export function stepKind({ min, max, step }: Bounds, from: number, to: number) {
  const heading = Math.sign(to - from);
  const span = max - min;
  if (Math.abs((to - from) / (step || span / 100) - heading) < 0.01) return 'arrow';
  const twentieth = clamp(from + (heading * span) / 20, min, max);
  return Math.abs(to - twentieth) <= step / 2 + span / 1e5 ? 'phone' : undefined;
}
