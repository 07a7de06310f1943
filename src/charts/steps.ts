import { type Slider } from '../core/feature.js';
import { tidy } from '../math/numbers.js';
import { countBelow } from '../math/sorted.js';
import { trackGrid } from '../shared/track.js';

/** The valid values of a track, numbered from 0. */
export interface Steps {
  count: number;
  /** Returns the step that a value falls in: below 0 or at least `count` if it is off the track. */
  indexOf(value: number): number;
  valueAt(index: number): number;
}

/** A track with `step="any"` is divided into this many steps. */
const continuousSteps = 1000;

/** Stops and calendar months are not evenly spaced, so they are listed one by one. */
function listedSteps({ model, track }: Slider, first: number): Steps {
  const values = [first];
  for (;;) {
    const last = values.at(-1)!;
    const nexts = track.thumbs.map((thumb) =>
      thumb.model.grid(last + (model.bounds.step / 2 || 1e-9), 1),
    );
    const next = Math.min(...nexts.filter((value) => value > last));
    if (next === Infinity) break;
    values.push(next);
  }
  const end = 2 * values.at(-1)! - (values.at(-2) ?? first - 1);
  return {
    count: values.length,
    indexOf: (value) => (value < end ? countBelow(values, value, true) - 1 : values.length),
    valueAt: (index) => values[index]!,
  };
}

export function stepsOf(lead: Slider): Steps {
  const { min, max } = lead.track;
  const { bounds, grid, stops } = lead.model;
  const lowest = grid(-Infinity);
  if (stops || (bounds.step && grid(lowest + bounds.step) === lowest))
    return listedSteps(lead, lowest);
  const first = trackGrid(lead)(min);
  const size = bounds.step || (max - min) / continuousSteps || 1;
  const indexOf = (value: number) => Math.floor((value - first) / size + 1e-6);
  return { count: indexOf(max) + 1, indexOf, valueAt: (index) => tidy(first + index * size) };
}
