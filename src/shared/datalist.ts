import { type Draft, type Slider, warn } from '../core/feature.js';
import { markLimit } from '../math/ticks.js';
import type { TrackMark } from './notes.js';
import { trackGrid } from './track.js';

export const tooManyMarks = `a track takes at most ${markLimit} marks; use fewer`;

const hasList = (input: Element) => input.hasAttribute('list');

/** The options of the input's datalist, or in a group of the first datalist there is. */
export function optionsOf({ input, inputs }: Draft): HTMLOptionElement[] {
  const owner = [input, ...inputs].find(hasList);
  if (!owner) return [];
  const options = owner.list?.querySelectorAll('option');
  if (!options) warn(owner, 'list', 'use the id of a datalist');
  else if (options.length > markLimit) warn(owner, 'list', tooManyMarks);
  else return [...options];
  return [];
}

export const labelOf = (option: HTMLOptionElement) =>
  option.getAttribute('label')?.trim() || option.text;

export function listedMarks(slider: Slider): TrackMark[] {
  const { model, track } = slider;
  const options = optionsOf(model);
  if (!options.length) return [];
  const grid = trackGrid(slider);
  return options.flatMap((option) => {
    const value = model.parse(option.value);
    if (option.disabled || value < track.min || value > track.max) return [];
    const side = option.getAttribute('data-range-side')?.trim().toLowerCase();
    if (side && side !== 'above' && side !== 'below') {
      warn(option, 'data-range-side', 'use "above" or "below"');
    }
    if (grid(value) !== value) {
      warn(option, 'value', "use a number on the slider's steps", option.value);
      return [];
    }
    const label = labelOf(option) || (model.optionsAreWords ? option.value : '');
    return { value, label, side: side === 'above' ? side : undefined, listed: true };
  });
}
