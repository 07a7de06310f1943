import type { Grid } from './grid.js';
import { clamp, tidy } from './numbers.js';

/** What the thumbs of one track must obey: each its own grid, and the gaps between neighbours. */
export interface Spacing {
  grids: Grid[];
  gap: number;
  maxGap: number;
}

/** For each thumb, the least and the greatest value that it may take. */
export type Limits = [low: number, high: number][];

export const unlimited: Limits[number] = [-Infinity, Infinity];

/**
 * Tightens each thumb's limits until every value in them leaves room for the other thumbs. Returns
 * `undefined` if that is impossible.
 */
function narrow({ grids, gap, maxGap }: Spacing, limits: Limits): Limits | undefined {
  const tight = [...limits];
  const order = [...grids.keys()];
  const exceeds = (one: number, other: number) =>
    one - other > 1e-13 * (Math.min(Math.abs(one), Math.abs(other)) + gap + 100);
  // The limit on rounds is for grids with no solution, such as odd and even values with a `maxGap`
  // of 0.
  for (let round = 0; round < 200; round++) {
    let isSettled = true;
    for (const index of order.reverse()) {
      const [low, high] = tight[index]!;
      const [lowBefore, highBefore] = tight[index - 1] ?? unlimited;
      const [lowAfter, highAfter] = tight[index + 1] ?? unlimited;
      const least = tidy(Math.max(lowBefore + gap, lowAfter - maxGap));
      const most = tidy(Math.min(highBefore + maxGap, highAfter - gap));
      const first = grids[index]!(exceeds(least, low) ? least : low, 1);
      const last = grids[index]!(exceeds(high, most) ? most : high, -1);
      if (exceeds(Math.max(least, low, first), last) || exceeds(first, Math.min(most, high)))
        return undefined;
      if (first !== low || last !== high) isSettled = false;
      tight[index] = [first, last];
    }
    if (isSettled) return tight;
  }
  return undefined;
}

/**
 * Returns the allowed values nearest to the wanted ones, within `limits`, or `undefined` if none
 * satisfy the spacing. The thumb at index `first` has priority.
 */
export function arrange(
  spacing: Spacing,
  wanted: number[],
  limits: Limits = wanted.map(() => unlimited),
  first = 0,
): number[] | undefined {
  let open = narrow(spacing, limits);
  for (const index of [first, ...wanted.keys()]) {
    if (!open) return undefined;
    const [low, high] = open[index]!;
    if (low === high) continue;
    const value = spacing.grids[index]!(clamp(wanted[index]!, low, high));
    open = narrow(spacing, open.with(index, [value, value]));
  }
  return open?.map(([value]) => value);
}
