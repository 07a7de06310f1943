export interface Extent {
  start: number;
  end: number;
}

/** How far to move an extent so that it lies between 0 and `limit`. */
export function shiftInside({ start, end }: Extent, limit: number): number {
  return Math.max(-start, Math.min(0, limit - end));
}

/** The index of the first extent that runs into the one before it once both are inside, or -1. */
export function firstOverlap(extents: Extent[], limit: number): number {
  return extents.findIndex((extent, index) => {
    const before = extents[index - 1];
    if (!before) return false;
    const apart = shiftInside(extent, limit) - shiftInside(before, limit);
    return extent.start + apart <= before.end && extent.end + apart >= before.start;
  });
}
