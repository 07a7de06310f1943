import { clamp } from './numbers.js';
import { countBelow } from './sorted.js';

export interface Bin {
  from: number;
  to: number;
  count: number;
}

/** A value on an edge goes to the bin above it, but the last bin takes its top edge too. */
export function binsBetween(edges: number[], sorted: ArrayLike<number>): Bin[] {
  return edges.slice(1).map((to, index) => {
    const from = edges[index]!;
    const isLast = index === edges.length - 2;
    return { from, to, count: countBelow(sorted, to, isLast) - countBelow(sorted, from) };
  });
}

/** A bin that is partly inside counts in proportion. */
export function estimateBetween(bins: readonly Bin[], low: number, high: number): number {
  const shareOf = ({ from, to }: Bin) =>
    to > from
      ? (clamp(high, from, to) - clamp(low, from, to)) / (to - from)
      : Number(from >= low && from <= high);
  return Math.round(bins.reduce((sum, bin) => sum + bin.count * shareOf(bin), 0));
}
