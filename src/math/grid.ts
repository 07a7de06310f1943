import { clamp, decimalsOf } from './numbers.js';

/**
 * Gives the legal value for a wanted one: the nearest, or with `toward` the first one met going
 * up (1) or down (-1) from it. Past the ends it gives the end.
 */
export type Grid = (wanted: number, toward?: number) => number;

export interface Bounds {
  min: number;
  max: number;
  /** 0 stands for `step="any"`. */
  step: number;
  /** The value that steps are counted from. */
  base: number;
}

export function stepGrid({ min, max, step, base }: Bounds): Grid {
  const decimals = Math.max(decimalsOf(step), decimalsOf(base));
  const indexOf = (value: number, toward = 0) => {
    const steps = (value - base) / step;
    // How far binary arithmetic may leave a value from the step that it is on.
    const slack = (1e-14 * (Math.abs(value) + Math.abs(base))) / step;
    return toward > 0 ? Math.ceil(steps - slack) : Math.floor(steps + slack + (toward ? 0 : 0.5));
  };
  const first = indexOf(min, 1);
  const last = indexOf(max, -1);
  return (wanted, toward) => {
    const inside = clamp(wanted, min, max);
    if (!step || first > last) return inside;
    const value = base + step * clamp(indexOf(inside, toward), first, last);
    return decimals ? Number(value.toFixed(decimals)) : value;
  };
}
