import { decimalsFor, rejectOption, type Slider } from '../../core/feature.js';
import { clamp, decimalsOf } from '../../math/numbers.js';
import {
  everyInterval,
  multiplesOf,
  readsBetterOnMultiples,
  roundTicks,
} from '../../math/ticks.js';
import { markLimit, tooManyMarks } from '../../shared/datalist.js';
import type { TrackMark } from '../../shared/notes.js';
import { withEndText } from '../../shared/phrasing.js';
import { trackGrid, withEnds } from '../../shared/track.js';
import type { ScaleSettings } from './options.js';

type Scaled = Slider<ScaleSettings>;

/** In pixels: what generated marks are planned for until the track is measured. */
const usualLength = 280;

/** Labels show no more decimals than they need: 10°C, though the step is 0.5. */
function labellerOf(slider: Slider, values: number[]): (value: number) => string {
  const decimals = Math.min(decimalsFor(slider), Math.max(0, ...values.map(decimalsOf)));
  const { model } = slider;
  const labelOf = model.tickLabel ?? model.wording(slider, decimals).one;
  return (value) => withEndText(model, value, labelOf(value));
}

function automatic(slider: Slider, perLabel: number, length: number): number[] {
  const { input, settings, roundValues } = slider.model;
  const { min, max } = slider.track;
  const ends = [min, max];
  const letters = Math.max(...ends.map(labellerOf(slider, ends)).map((text) => text.length));
  const isUpright = settings.vertical ?? input.hasAttribute('data-detent-upright');
  const labelPitch = isUpright ? 32 : 24 + 7 * clamp(letters, 3, 8);
  const count = perLabel * clamp(Math.floor(length / labelPitch), 2, 30);
  return roundValues?.(count) ?? withEnds(slider, roundTicks(min, max, count), count);
}

function generated(slider: Scaled, name: 'ticks' | 'labels', length: number): number[] {
  const { settings, marksAreStops, tickLabel } = slider.model;
  const { min, max } = slider.track;
  const interval = settings[name];
  if (interval === undefined || max === min) return [];
  // Stops must not move with the width, or a resize would change the value.
  if (!interval)
    return automatic(slider, name === 'ticks' ? 5 : 1, marksAreStops ? usualLength : length);
  const count = (max - min) / interval;
  if (count >= markLimit) {
    rejectOption(slider.model, name, tooManyMarks);
    return [];
  }
  if (!marksAreStops && !tickLabel && readsBetterOnMultiples(min, interval)) {
    return withEnds(slider, multiplesOf(interval, min, max), count);
  }
  const grid = trackGrid(slider);
  return everyInterval(min, max, interval).map((value) => grid(value));
}

/** The given marks and the generated ones, in order. The first label on each side of a value wins. */
export function allMarks(slider: Scaled, given: TrackMark[], length = usualLength): TrackMark[] {
  const labelled = generated(slider, 'labels', length);
  const labelOf = labelled.length ? labellerOf(slider, labelled) : String;
  const byValue = new Map<number, TrackMark>();
  for (const mark of [
    ...given,
    ...labelled.map((value) => ({ value, label: labelOf(value) })),
    ...generated(slider, 'ticks', length).map((value) => ({ value, label: '' })),
  ] as TrackMark[]) {
    const other = byValue.get(mark.value);
    if (!other) byValue.set(mark.value, mark);
    else if (!other.label || other.passing) {
      byValue.set(mark.value, { ...mark, label: other.label || mark.label });
    } else if (other.side && !other.under && !mark.side) {
      byValue.set(mark.value, { ...other, under: mark.label });
    }
  }
  return [...byValue.values()].sort((one, other) => one.value - other.value);
}
