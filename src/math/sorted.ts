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

/** Both ends count. */
export function countBetween(sorted: ArrayLike<number>, low: number, high: number): number {
  return Math.max(0, countBelow(sorted, high, true) - countBelow(sorted, low));
}

/** The first and last of each unbroken run in ascending whole numbers. */
export function runsOf(sorted: Iterable<number>): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const index of sorted) {
    const run = runs.at(-1);
    if (run && index <= run[1] + 1) run[1] = index;
    else runs.push([index, index]);
  }
  return runs;
}
