import { stepGrid } from '../math/grid.js';
import { clamp } from '../math/numbers.js';
import { everyInterval } from '../math/ticks.js';
import { reject } from './options.js';
import type { Slider, TrackMark } from './types.js';
import { warn } from './warn.js';

/** In pixels: what generated marks are planned for until the track is measured. */
const usualLength = 280;
const markLimit = 1000;
const tooMany = `a track takes at most ${markLimit} marks; use fewer`;

/** Steps over the whole track, which may be longer than this input's own bounds. */
const trackGrid = ({ bounds, min, max }: Slider) => stepGrid({ ...bounds, min, max });

const hasList = ({ input }: Slider) => input.hasAttribute('list');

/** The options of the input's datalist, or in a group of the first datalist there is. */
export function optionsOf(slider: Slider): HTMLOptionElement[] {
  const owner = (hasList(slider) ? slider : slider.peers.find(hasList))?.input;
  if (!owner) return [];
  const options = owner.list?.querySelectorAll('option');
  if (!options) warn(owner, 'list', 'use the id of a datalist');
  else if (options.length > markLimit) warn(owner, 'list', tooMany);
  else return [...options];
  return [];
}

export function listedMarks(slider: Slider): TrackMark[] {
  const options = optionsOf(slider);
  if (!options.length) return [];
  const grid = trackGrid(slider);
  return options.flatMap((option) => {
    const value = slider.parse(option.value);
    if (option.disabled || value < slider.min || value > slider.max) return [];
    const side = option.getAttribute('data-range-side')?.trim().toLowerCase();
    if (side && side !== 'above' && side !== 'below') {
      warn(option, 'data-range-side', 'use "above" or "below"');
    }
    if (grid(value) !== value) {
      warn(option, 'value', "use a number on the slider's steps", option.value);
      return [];
    }
    const label = option.label.trim() || option.text;
    return { value, label, side: side === 'above' ? side : undefined, listed: true };
  });
}

/** Both ends of the track, and those of `values` that keep clear of them, all moved onto steps. */
export function withEnds(slider: Slider, values: number[], count: number): number[] {
  const { min, max, curve } = slider;
  const grid = trackGrid(slider);
  const isClear = (value: number) =>
    value > min && value < max && Math.abs(curve.toPosition(value) - 0.5) < 0.5 - 0.4 / count;
  return [min, ...values.filter(isClear), max].map((value) => grid(value));
}

function generated(slider: Slider, name: 'ticks' | 'labels'): number[] {
  const { settings, min, max, scale } = slider;
  const interval = settings[name];
  if (interval === undefined || max === min) return [];
  if (!interval) {
    // Stops must not move with the width, or a resize would change the value.
    const length = (settings.snap !== '' && scale?.length) || usualLength;
    const letters = Math.max(...[min, max].map((end) => slider.tickLabel(end).length));
    const labelPitch = settings.vertical ? 32 : 24 + 7 * clamp(letters, 3, 8);
    const count = clamp(Math.floor(length / labelPitch), 2, 30);
    return slider.ticks(name === 'labels' ? count : count * 5);
  }
  const grid = trackGrid(slider);
  if ((max - min) / interval < markLimit)
    return everyInterval(min, max, interval).map((value) => grid(value));
  reject(slider, name, tooMany);
  return [];
}

/** All marks in order, one for each value. The first label for a value wins. */
export function allMarks(slider: Slider): TrackMark[] {
  const { given, settings } = slider;
  if (!given.length && settings.ticks === undefined && settings.labels === undefined) return given;
  const byValue = new Map<number, TrackMark>();
  for (const mark of [
    ...given,
    ...generated(slider, 'labels').map((value) => ({ value, label: slider.tickLabel(value) })),
    ...generated(slider, 'ticks').map((value) => ({ value, label: '' })),
  ] as TrackMark[]) {
    const other = byValue.get(mark.value);
    if (!other) byValue.set(mark.value, mark);
    else if (!other.label || other.passing) {
      byValue.set(mark.value, { ...mark, label: other.label || mark.label });
    }
  }
  return [...byValue.values()].sort((one, other) => one.value - other.value);
}
