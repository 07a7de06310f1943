import { amount, type Feature, type Model, type Slider, stopGlide } from '../../core/feature.js';
import { clamp } from '../../math/numbers.js';
import { stopGrid } from '../../math/stops.js';
import { claimText } from '../../shared/overwrite.js';
import { snapRule } from '../../shared/snap-rule.js';
import { reachOf } from '../../shared/track.js';

export interface SnapOptions {
  /**
   * The thumb follows the pointer, and on release slides to the nearest tick. With `step`, it
   * slides to the nearest step.
   */
  snap?: boolean | 'step';
  /** The thumb jumps to a tick when it is within this many pixels of it. Default: 12. */
  magnet?: boolean | number;
}

interface SnapSettings {
  snap: string;
  magnet: number;
}

/** Draws the thumb at the pointer's position, while its value stays on a stop. */
function holdAt(slider: Slider, position: number) {
  const { grid, bounds } = slider.model;
  // A neighbour blocks the thumb, but it can be dragged past the last stop to the track's end.
  const limit = (end: number, heading: number) => {
    const value = reachOf(slider, heading);
    return slider.track.curve.toPosition(value === grid(end) ? end : value);
  };
  slider.held = clamp(position, limit(bounds.min, -1), limit(bounds.max, 1));
  stopGlide(slider);
}

function aimAtMarks(model: Model<SnapSettings>) {
  const { aim, settings } = model;
  model.aim = (slider, position, travel, isLoose) => {
    let wanted = aim(slider, position, travel, isLoose);
    let drawn = position;
    let catchment = (settings.magnet ?? 0) / travel;
    const magnets = catchment ? (model.marks ?? []) : [];
    for (const { value } of magnets) {
      const markPosition = slider.track.curve.toPosition(value);
      const distance = Math.abs(markPosition - position);
      if (distance <= catchment) {
        wanted = value;
        drawn = markPosition;
        catchment = distance;
      }
    }
    if (isLoose && settings.snap !== undefined) holdAt(slider, drawn);
    return wanted;
  };
}

/** Also true for a magnet of 0, which turns off the browser's own snapping to datalist values. */
const isCaught = ({ model: { settings } }: Slider<SnapSettings>) =>
  settings.snap !== undefined || settings.magnet !== undefined;

function catchThumb({ model }: Slider<SnapSettings>) {
  const { settings, marks = [], grid } = model;
  model.glides = settings.snap !== undefined;
  aimAtMarks(model);
  const stops = marks.filter(({ value, passing }) => !passing && grid(value) === value);
  if (!model.marksAreStops || !stops.length) return;
  model.stops = stops.map(({ value }) => value);
  model.grid = stopGrid(model.stops);
  if (stops.some(({ listed, label }) => listed && label)) claimText(model);
}

/** Snapping to stops, and magnetic ticks. */
export const snap: Feature<SnapSettings> = {
  name: 'snap',
  rules: {
    snap: snapRule,
    magnet: /* @__PURE__ */ amount(12),
  },

  prepare(draft) {
    if (draft.settings.snap === '') draft.marksAreStops = true;
  },

  attach: ({ thumbs }) => thumbs.filter(isCaught).forEach(catchThumb),
  manages: isCaught,
};
