import { amount, type Feature, oneOf, type Slider, stopGlide } from '../../core/feature.js';
import { stopGrid } from '../../math/grid.js';
import { clamp } from '../../math/numbers.js';
import { marksAreStops } from '../../shared/notes.js';

export interface SnapOptions {
  /** The thumb follows the pointer and glides to the nearest mark, or with `step` the nearest step. */
  snap?: boolean | 'step';
  /** Marks catch the thumb within this many pixels: 12 if none is given. */
  magnet?: boolean | number;
}

interface SnapSettings {
  snap: string;
  magnet: number;
}

/** Draws the thumb at a position while its value stays legal. */
function holdAt(slider: Slider, position: number) {
  const { peers, curve, bounds } = slider;
  // A neighbour stops the thumb; the last stop does not, short of the end of the track.
  const limit = (end: number) => {
    const value = slider.constrain(end)[peers.indexOf(slider)]!;
    return curve.toPosition(value === slider.grid(end) ? end : value);
  };
  slider.held = clamp(position, limit(bounds.min), limit(bounds.max));
  stopGlide(slider);
}

function aimAtMarks(slider: Slider<SnapSettings>) {
  const { aim, settings, curve } = slider;
  slider.aim = (position, travel, isLoose) => {
    let wanted = aim(position, travel, isLoose);
    let drawn = position;
    let catchment = (settings.magnet ?? 0) / travel;
    for (const { value } of catchment ? slider.marks : []) {
      const markPosition = curve.toPosition(value);
      const distance = Math.abs(markPosition - position);
      if (distance <= catchment) [wanted, drawn, catchment] = [value, markPosition, distance];
    }
    if (isLoose && settings.snap !== undefined) holdAt(slider, drawn);
    return wanted;
  };
}

/** Stops that the thumb glides to, and marks that catch it. */
export const snap: Feature<SnapSettings> = {
  name: 'snap',
  rules: {
    snap: /* @__PURE__ */ oneOf(/^(step)?$/, 'leave it empty or use "step"'),
    magnet: /* @__PURE__ */ amount(12),
  },

  shape(slider) {
    if (slider.settings.snap === '') marksAreStops.set(slider, true);
  },

  limit(slider) {
    const { settings, marks, grid } = slider;
    if (settings.snap === undefined && settings.magnet === undefined) return;
    // Also for a magnet of 0, which is the way to be rid of the browser's own.
    slider.managed = true;
    slider.glides = settings.snap !== undefined;
    aimAtMarks(slider);
    const stops = marks.filter(({ value, passing }) => !passing && grid(value) === value);
    if (settings.snap !== '' || !stops.length) return;
    slider.stops = stops.map(({ value }) => value);
    slider.grid = stopGrid(slider.stops);
    slider.ownsText ||= stops.some(({ listed, label }) => listed && label);
  },
};
