import { clamp, decimalsOf } from './numbers.js';

/**
 * Returns the allowed value nearest to `wanted` or, with `toward`, the first one at or above it (1)
 * or at or below it (-1). A value out of range returns the nearer end.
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
    // The tolerance for floating-point error, in steps.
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
