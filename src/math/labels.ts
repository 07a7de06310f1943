import { clamp } from './numbers.js';

/**
 * In pixels along the track. A pinned label is hidden only if it overlaps the first, the last or an
 * earlier pinned one.
 */
export interface LabelBox {
  centre: number;
  size: number;
  pinned?: boolean;
}

/**
 * Fits labels, in ascending order, on a track. Returns for each the shift that keeps it within the
 * track, or `undefined` if it must be hidden.
 */
export function fitLabels(boxes: LabelBox[], length: number): (number | undefined)[] {
  const placed = boxes.map((box) => ({
    ...box,
    at: clamp(box.centre, box.size / 2, length - box.size / 2),
  }));
  // Keeping every nth label looks more even than keeping whichever happen to fit.
  const stride = Math.ceil(boxes.slice(1).reduce((sum, { size }) => sum + size + 1, 0) / length);
  const byRank = [
    ...placed.slice(0, 1),
    ...placed.slice(-1),
    ...placed.filter(({ pinned }) => pinned),
    ...placed.filter((_, index) => index % stride === 0),
  ];
  const kept: typeof placed = [];
  for (const box of byRank) {
    const touches = kept.some(({ at, size }) => Math.abs(at - box.at) < (size + box.size) / 2 + 1);
    if (!touches) kept.push(box);
  }
  return placed.map((box) => (kept.includes(box) ? box.at - box.centre : undefined));
}

/**
 * Keeps every label by shifting neighbours apart. Returns the shifts, or `undefined` if the labels
 * do not fit or one would no longer lie over its tick.
 */
export function spreadLabels(boxes: LabelBox[], length: number): number[] | undefined {
  let edge = 0;
  const places = boxes.map(({ centre, size }) => {
    const at = Math.max(centre, edge + size / 2);
    edge = at + size / 2;
    return at;
  });
  edge = length;
  for (let index = boxes.length - 1; index >= 0; index--) {
    const { size } = boxes[index]!;
    places[index] = Math.min(places[index]!, edge - size / 2);
    edge = places[index]! - size / 2;
  }
  const shifts = boxes.map(({ centre }, index) => places[index]! - centre);
  const staysOnMarks = boxes.every(({ size }, index) => Math.abs(shifts[index]!) <= size / 2);
  return edge >= 0 && staysOnMarks ? shifts : undefined;
}

/**
 * Returns 1 when the thumb is on the tick, falling to 0 when the tick is `ahead` or `behind`
 * percent of the track away.
 */
export function nearness(mark: number, thumb: number, [ahead = 10, behind = ahead]: number[]) {
  const distance = (mark - thumb) * 100;
  return distance ? Math.max(0, 1 - Math.abs(distance) / (distance > 0 ? ahead : behind)) : 1;
}
