import { type Slider, type TrackMark, warn } from '../core/feature.js';
import { optionsAreWords } from './notes.js';
import { trackGrid } from './track.js';

export const markLimit = 1000;
export const tooManyMarks = `a track takes at most ${markLimit} marks; use fewer`;

const hasList = ({ input }: Slider) => input.hasAttribute('list');

/** The options of the input's datalist, or in a group of the first datalist there is. */
export function optionsOf(slider: Slider): HTMLOptionElement[] {
  const owner = (hasList(slider) ? slider : slider.peers.find(hasList))?.input;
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
    const label = labelOf(option) || (optionsAreWords.get(slider) ? option.value : '');
    return { value, label, side: side === 'above' ? side : undefined, listed: true };
  });
}
