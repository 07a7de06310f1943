import type { Grid } from './grid.js';
import { clamp, pickNeighbour } from './numbers.js';

/** A blocked range, excluding its two ends. If the ends are equal, that single value is blocked. */
export type Stretch = readonly [from: number, to: number];

const holds = ([from, to]: Stretch, value: number) =>
  from === to ? value === from : value > from && value < to;

/**
 * Returns `grid` without the blocked ranges, or `undefined` if no value is left. `nudge` is how far
 * past a single blocked value the search for the next one starts.
 */
export function gridWithout(grid: Grid, stretches: Stretch[], nudge: number): Grid | undefined {
  const [first, last] = [grid(-Infinity), grid(Infinity)];
  const stretchAt = (value: number) => stretches.find((stretch) => holds(stretch, value));

  function search(start: number, heading: number): number | undefined {
    for (let wanted = start; heading > 0 ? wanted <= last : wanted >= first;) {
      const value = grid(wanted, heading);
      const stretch = stretchAt(value);
      if (!stretch) return value;
      const [from, to] = stretch;
      const edge = heading > 0 ? to : from;
      // The nudge also gets past an edge that differs from a step only by floating-point error.
      wanted = (edge - wanted) * heading > 0 && from !== to ? edge : value + heading * nudge;
    }
    return undefined;
  }

  if (search(first, 1) === undefined) return undefined;
  return (given, toward) => {
    const nearest = grid(given, toward);
    if (!stretchAt(nearest)) return nearest;
    const wanted = clamp(given, first, last);
    const [below, above] = [search(wanted, -1), search(wanted, 1)];
    if (below === undefined || above === undefined) return (below ?? above)!;
    return pickNeighbour(wanted, below, above, toward);
  };
}
