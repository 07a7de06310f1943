import { type Draft, type Slider, warn } from '../core/feature.js';
import { type Bounds, stepGrid } from '../math/grid.js';
import { markLimit } from '../math/ticks.js';
import type { TrackMark } from './notes.js';
import { trackBounds } from './track.js';

export const tooManyMarks = `a slider can have at most ${markLimit} ticks or labels; use fewer`;

export const hasTooManyMarks = ({ min, max }: { min: number; max: number }, interval = 0) =>
  interval > 0 && (max - min) / interval >= markLimit;

/** The options of an input's datalist. */
export function optionsListedBy(input: HTMLInputElement | undefined): HTMLOptionElement[] {
  if (!input?.hasAttribute('list')) return [];
  const options = input.list?.querySelectorAll('option');
  if (!options) warn(input, 'list', 'no <datalist> has this id; use the id of one');
  else if (options.length > markLimit) warn(input, 'list', tooManyMarks);
  else return [...options];
  return [];
}

/** In a group, an input with no datalist uses the first one there is. */
export const optionsOf = ({ input, inputs }: Draft) =>
  optionsListedBy([input, ...inputs].find((one) => one.hasAttribute('list')));

export const labelOf = (option: HTMLOptionElement) =>
  option.getAttribute('label')?.trim() || option.text;

/**
 * Returns `undefined` if the option is disabled or out of range. If it is between two steps, it
 * also warns.
 */
export function markOf(
  option: HTMLOptionElement,
  value: number,
  bounds: Bounds,
): TrackMark | undefined {
  if (option.disabled || value < bounds.min || value > bounds.max) return;
  if (stepGrid(bounds)(value) === value) return { value, label: labelOf(option), listed: true };
  warn(
    option,
    'value',
    `this option is ignored; use a number that the slider can reach with step="${bounds.step || 'any'}"`,
    option.value,
  );
}

export function listedMarks(slider: Slider): TrackMark[] {
  const { model } = slider;
  const bounds = trackBounds(slider);
  return optionsOf(model).flatMap((option) => {
    const mark = markOf(option, model.parse(option.value), bounds);
    if (!mark) return [];
    const side = option.getAttribute('data-range-side')?.trim().toLowerCase();
    if (side && side !== 'above' && side !== 'below') {
      warn(option, 'data-range-side', 'use "above" or "below"');
    }
    const label = mark.label || (model.optionsAreWords ? option.value : '');
    return { ...mark, label, side: side === 'above' ? side : undefined };
  });
}
