import { decimalsFor, rejectOption, type Slider } from '../../core/feature.js';
import { clamp, decimalsOf } from '../../math/numbers.js';
import {
  evenTicks,
  everyInterval,
  multiplesOf,
  readsBetterOnMultiples,
  roundTicks,
  thinned,
} from '../../math/ticks.js';
import { markLimit, tooManyMarks } from '../../shared/datalist.js';
import type { TrackMark } from '../../shared/notes.js';
import { withEndText } from '../../shared/phrasing.js';
import { trackGrid, withEnds } from '../../shared/track.js';
import type { ScaleSettings } from './options.js';

type Scaled = Slider<ScaleSettings>;

/** What generated marks are planned for. */
interface Room {
  /** In pixels. */
  length: number;
  /** How often the generated labels have proved not to fit. */
  retries: number;
}

/** Until the track is measured. */
const usualRoom: Room = { length: 280, retries: 0 };

/** Crowded, such labels go to the next round interval. Others thin out, and leave their ticks. */
export const hasFluidLabels = ({ settings, marksAreStops }: Scaled['model']) =>
  settings.labels === 0 && !marksAreStops;

/**
 * Labels show no more decimals than they need: 10°C, though the step is 0.5. All have at least as many
 * as those in `alike`. `values` is the whole run.
 */
function labellerOf(slider: Slider, values: number[], alike: number[]) {
  const { model } = slider;
  const labeller = model.labeller?.(values);
  const shared = Math.max(0, ...alike.map(decimalsOf));
  return (value: number) => {
    const decimals = Math.max(decimalsOf(value), shared);
    const labelOf = labeller ?? model.wording(slider, Math.min(decimalsFor(slider), decimals)).one;
    return withEndText(model, value, labelOf(value));
  };
}

function automatic(slider: Slider, perLabel: number, { length, retries }: Room): number[] {
  const { input, settings, bounds, roundValues, labeller, marksAreStops } = slider.model;
  const { min, max } = slider.track;
  const ends = [min, max];
  // The dates at the ends say nothing of the length of the names between them.
  const texts = labeller && !marksAreStops ? [] : ends.map(labellerOf(slider, [], ends));
  const letters = Math.max(...texts.map((text) => text.length));
  const isUpright = settings.vertical ?? input.hasAttribute('data-detent-upright');
  const labelPitch = isUpright ? 32 : 24 + 7 * clamp(letters, 3, 8);
  const usual = clamp(Math.floor(length / labelPitch), 2, 30);
  // The first retry keeps the count, and only clears the ends.
  const count = perLabel * clamp(usual + 1 - retries, 1, usual);
  if (roundValues) return roundValues(count, perLabel);
  const ticks = marksAreStops
    ? roundTicks(min, max, count)
    : evenTicks({ ...bounds, min, max }, count);
  return withEnds(slider, ticks, count);
}

function generated(slider: Scaled, name: 'ticks' | 'labels', room: Room): number[] {
  const { settings, marksAreStops, labeller } = slider.model;
  const { min, max } = slider.track;
  const interval = settings[name];
  if (interval === undefined || max === min) return [];
  // Stops must not move with the width, or a resize would change the value.
  if (!interval)
    return automatic(slider, name === 'ticks' ? 5 : 1, marksAreStops ? usualRoom : room);
  const count = (max - min) / interval;
  if (count >= markLimit) {
    rejectOption(slider.model, name, tooManyMarks);
    return [];
  }
  if (!marksAreStops && !labeller && readsBetterOnMultiples(min, interval)) {
    return withEnds(slider, multiplesOf(interval, min, max), count);
  }
  const grid = trackGrid(slider);
  return everyInterval(min, max, interval).map((value) => grid(value));
}

/** The given marks and the generated ones, in order. The first label on each side of a value wins. */
export function allMarks(slider: Scaled, given: TrackMark[], room = usualRoom): TrackMark[] {
  const { model, track } = slider;
  const run = [...new Set(generated(slider, 'labels', room))];
  const isFluid = hasFluidLabels(model);
  const labelled = thinned(run, isFluid ? Math.sign(room.retries) : room.retries, track.curve);
  const labelOf = labellerOf(slider, labelled, labelled.slice(1, -1));
  const byValue = new Map<number, TrackMark>();
  for (const mark of [
    ...given,
    ...labelled.map((value) => ({ value, label: labelOf(value) })),
    ...[...(isFluid ? [] : run), ...generated(slider, 'ticks', room)].map((value) => ({
      value,
      label: '',
    })),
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
