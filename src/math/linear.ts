/** Maps values to positions on the track, from 0 to 1, and back. */
export interface Curve {
  toPosition(value: number): number;
  toValue(position: number): number;
}

export function linear(min: number, max: number): Curve {
  return {
    toPosition: (value) => (max > min ? (value - min) / (max - min) : 0),
    toValue: (position) => min + position * (max - min),
  };
}
