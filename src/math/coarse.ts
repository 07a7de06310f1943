import { type Grid, stepGrid } from './grid.js';
import { clamp, pickNeighbour } from './numbers.js';

/**
 * Limits `grid` to its two ends and the multiples of `interval`, counted from `base`. If a multiple
 * is not on a `step`, the next step is used.
 */
export function coarseGrid(grid: Grid, interval: number, step: number, base = 0): Grid {
  const multiples = stepGrid({ min: -Infinity, max: Infinity, step: interval, base });

  function onward(start: number, heading: number): number {
    for (let from = start; ;) {
      const multiple = multiples(from, heading);
      const legal = grid(multiple, heading);
      const isMultiple = Math.abs(legal - multiple) <= step * 0.999;
      // Otherwise the multiple is blocked, or past the end.
      if (isMultiple || !((legal - from) * heading > 0)) return legal;
      from = legal;
    }
  }

  return (given, toward) => {
    const [first, last] = [grid(-Infinity), grid(Infinity)];
    const wanted = clamp(given, first, last);
    if (wanted === first || wanted === last) return wanted;
    const [below, above] = [onward(wanted, -1), onward(wanted, 1)];
    return pickNeighbour(wanted, below, above, toward);
  };
}
