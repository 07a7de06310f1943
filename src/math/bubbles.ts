export interface Extent {
  start: number;
  end: number;
}

/** How far to move an extent so that it lies between 0 and `limit`. */
export function shiftInside({ start, end }: Extent, limit: number): number {
  return Math.max(-start, Math.min(0, limit - end));
}

/**
 * Merges tooltips that would overlap, and returns the first and last index of each group. A merged
 * tooltip shows its first and last values, so its length is estimated as the sum of those two.
 */
export function joinOverlaps(extents: Extent[], limit: number): [first: number, last: number][] {
  function extentOf([first, last]: [number, number]): Extent {
    const [one, other] = [extents[first]!, extents[last]!];
    const centre = (one.start + one.end + other.start + other.end) / 4;
    const length = one.end - one.start + (first === last ? 0 : other.end - other.start);
    const wanted = { start: centre - length / 2, end: centre + length / 2 };
    const shift = shiftInside(wanted, limit);
    return { start: wanted.start + shift, end: wanted.end + shift };
  }
  const overlap = (one: Extent, other: Extent) => one.start <= other.end && other.start <= one.end;
  const runs: [number, number][] = [];
  for (const index of extents.keys()) {
    const run: [number, number] = [index, index];
    while (runs.length > 0 && overlap(extentOf(runs.at(-1)!), extentOf(run))) {
      const [first] = runs.pop()!;
      run[0] = first;
    }
    runs.push(run);
  }
  return runs;
}
