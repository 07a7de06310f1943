// Reads a slider's state for a chart. Charts only observe, so the core has no code for them.
import {
  axisOf,
  type Enhanced,
  fillOf,
  formatOf,
  isOff,
  rangeInputs,
  type Slider,
  sliderKey,
  findAll,
  wrongCall,
  type Work,
} from '../core/feature.js';
import { clamp } from '../math/numbers.js';

export interface Selection {
  low: number;
  high: number;
  /** A mask that dims what lies outside the thumbs. */
  mask: string;
}

/** The input itself, or the first of a group. */
export function inputOf(slider: Element): Enhanced {
  const [input] = slider?.nodeType === 1 ? findAll<Enhanced>(slider, rangeInputs) : [];
  if (!input) wrongCall('slider must be a range input or a data-range-group element');
  if (isOff(input)) wrongCall('slider must not be inside data-range="off"');
  return input;
}

export const leadOf = (input: Enhanced): Slider | undefined => input[sliderKey]?.track.lead;

export const positionOf = ({ track: { curve, min, max } }: Slider, value: number) =>
  curve.toPosition(clamp(value, min, max));

/** Returns a string that changes whenever the chart must be redrawn. */
export function signatureOf(lead: Slider): string {
  const { min, max, curve } = lead.track;
  const { bounds, stops, locale } = lead.model;
  const samples = [0.13, 0.38, 0.62, 0.87].map((position) => curve.toValue(position));
  return [min, max, bounds.step, stops, samples, formatOf(lead).one(max), locale].join();
}

/** `overhang` is how far, in pixels, the masked box runs past each end of the thumbs' travel. */
export function selectionOf(lead: Slider, overhang = 0): Selection {
  const { thumbs, min } = lead.track;
  const { settings, parse } = lead.model;
  const values = thumbs.map(({ value }) => value);
  if (thumbs.length === 1) values.push(settings.origin ? parse(settings.origin) : min);
  const [from, to] = fillOf(lead.track);
  const at = (position: number, extra: number) =>
    `calc(${overhang + extra}px + ${position} * (100% - ${2 * overhang}px))`;
  const dim = 'oklch(0% 0 0 / 25%)';
  // Both ends need their own colour stop, or Firefox may drop the hard edge.
  const stops = `${dim} 0 ${at(from, -overhang)}, oklch(0% 0 0) 0 ${at(to, overhang)}, ${dim} 0 100%`;
  return {
    low: Math.min(...values),
    high: Math.max(...values),
    mask: `linear-gradient(var(--_heading), ${stops})`,
  };
}

/** Gives `plot` the same length, position and direction as the thumbs' travel. */
export function* alignPlot(input: HTMLInputElement, root: HTMLElement, plot: HTMLElement): Work {
  const { style, upright, reversed, length, thumb, travel } = axisOf(input);
  const { direction } = style;
  const writingMode = upright ? 'vertical-lr' : '';
  const accent = style.getPropertyValue('--_fill');
  if (!length) return;
  yield 'write';
  Object.assign(plot.style, { writingMode, direction, inlineSize: `${travel}px` });
  root.toggleAttribute('data-detent-upright', upright);
  root.style.setProperty('--_heading', `${(upright ? 180 : 90) + (reversed ? 180 : 0)}deg`);
  root.style.setProperty(
    '--_turn',
    upright ? `rotate(${reversed ? -90 : 90}deg)` : `scaleX(${reversed ? -1 : 1})`,
  );
  root.style.setProperty('--_fill', accent);
  yield 'read';
  const [start, size] = upright ? (['top', 'height'] as const) : (['left', 'width'] as const);
  const track = input.getBoundingClientRect();
  const zoom = track[size] / length;
  const distance = (track[start] - plot.getBoundingClientRect()[start]) / zoom + thumb / 2;
  yield 'write';
  plot.style[start] = `${(parseFloat(plot.style[start]) || 0) + distance}px`;
  plot.style[upright ? 'left' : 'top'] = '';
}
