import type { Grid } from './grid.js';

/** `stops` is ascending and not empty. */
export function stopGrid(stops: number[]): Grid {
  return (wanted, toward = 0) => {
    const above = stops.find((stop) => stop >= wanted) ?? stops.at(-1)!;
    const below = stops.findLast((stop) => stop <= wanted) ?? above;
    return (toward || wanted - below - (above - wanted)) < 0 ? below : above;
  };
}
