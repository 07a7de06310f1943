import { clamp } from './numbers.js';
import { countBelow } from './sorted.js';

export interface Bin {
  from: number;
  to: number;
  count: number;
}

/** A value on an edge counts in the bin above it, but the last bin includes its top edge. */
export function binsBetween(edges: number[], sorted: ArrayLike<number>): Bin[] {
  return edges.slice(1).map((to, index) => {
    const from = edges[index]!;
    const isLast = index === edges.length - 2;
    return { from, to, count: countBelow(sorted, to, isLast) - countBelow(sorted, from) };
  });
}

/**
 * Estimates the count from `low` to `high`. A bin that is partly inside counts in proportion. An
 * open-ended bin counts only if the range is open at that end too.
 */
export function estimateBetween(bins: readonly Bin[], low: number, high: number): number {
  function shareOf({ from, to }: Bin) {
    if (from === to) return from >= low && from <= high ? 1 : 0;
    const inside = clamp(high, from, to) - clamp(low, from, to);
    return inside === Infinity ? 1 : inside / (to - from);
  }
  return Math.round(bins.reduce((sum, bin) => sum + bin.count * shareOf(bin), 0));
}

function openAbove(bins: Bin[], max: number, leastWidth: number): Bin[] {
  const inner = bins.filter(({ to }) => to < max);
  const outer = bins.filter(({ to }) => to >= max);
  if (!outer.length) return bins;
  let from = Math.min(...outer.map((bin) => bin.from));
  // If all of them lie beyond the track, the merged bin still needs a visible width.
  if (from >= max) from = Math.max(max - leastWidth, ...inner.map(({ to }) => to));
  return [...inner, { from, to: Infinity, count: outer.reduce((sum, bin) => sum + bin.count, 0) }];
}

const mirrored = (bins: Bin[]) =>
  bins.map(({ from, to, count }) => ({ from: -to, to: -from, count })).reverse();

/** At each end of the track, merges the bins that reach or pass it into one open-ended bin. */
export function withOpenEnds(bins: Bin[], min: number, max: number): Bin[] {
  const leastWidth = (max - min) / 40;
  return mirrored(openAbove(mirrored(openAbove(bins, max, leastWidth)), -min, leastWidth));
}
