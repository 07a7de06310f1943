export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Picks `below` if `toward` is negative, `above` if it is positive, and otherwise the nearer. A tie goes up. */
export function pickNeighbour(wanted: number, below: number, above: number, toward = 0): number {
  if (toward) return toward < 0 ? below : above;
  return wanted - below < above - wanted ? below : above;
}

/** The number of decimal places, including for numbers that print as `3e-7`. */
export function decimalsOf(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [digits = '', exponent = 0] = String(value).split('e');
  return clamp((digits.split('.')[1]?.length ?? 0) - Number(exponent), 0, 20);
}

/** Removes floating-point error: 0.30000000000000004 becomes 0.3. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

/** The number with the fewest significant digits between two others. */
export function roundestBetween(low: number, high: number): number {
  const middle = (low + high) / 2;
  if (low <= 0 && high >= 0) return 0;
  for (let digits = 1; digits < 16; digits++) {
    const rounded = Number(middle.toPrecision(digits));
    if (rounded >= low && rounded <= high) return rounded;
  }
  return middle;
}
