import type { Grid } from './grid.js';
import { pickNeighbour } from './numbers.js';

/** `stops` is ascending and not empty. */
export function stopGrid(stops: number[]): Grid {
  return (wanted, toward) => {
    const above = stops.find((stop) => stop >= wanted) ?? stops.at(-1)!;
    const below = stops.findLast((stop) => stop <= wanted) ?? above;
    return pickNeighbour(wanted, below, above, toward);
  };
}
