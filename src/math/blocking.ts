import type { Grid } from './grid.js';
import { clamp, pickNeighbour } from './numbers.js';

/** The values strictly between its ends. If they are equal, that one value. */
export type Stretch = readonly [from: number, to: number];

const holds = ([from, to]: Stretch, value: number) =>
  from === to ? value === from : value > from && value < to;

/**
 * The values of `grid` that lie in no stretch, or nothing if none is left. `nudge` is how far from a
 * single blocked value the search for the next one starts.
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
      // The nudge also gets past an edge that is only binary noise away from a step.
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
