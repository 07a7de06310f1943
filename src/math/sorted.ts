/** How many of the ascending numbers lie below `limit`, or with `orEqual` up to it. */
export function countBelow(sorted: ArrayLike<number>, limit: number, orEqual = false): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < limit || (orEqual && sorted[middle] === limit)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of the ascending numbers lie from `low` to `high`, inclusive. */
export function countBetween(sorted: ArrayLike<number>, low: number, high: number): number {
  return Math.max(0, countBelow(sorted, high, true) - countBelow(sorted, low));
}

export type Run = [first: number, last: number];

/**
 * Returns the first and last of each run of consecutive integers. They must be distinct and
 * ascending.
 */
export function runsOf(sorted: ArrayLike<number>): Run[] {
  const runs: Run[] = [];
  for (let start = 0, end = 0; end < sorted.length; end++) {
    if (sorted[end + 1] === sorted[end]! + 1) continue;
    runs.push([sorted[start]!, sorted[end]!]);
    start = end + 1;
  }
  return runs;
}
