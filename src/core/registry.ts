import type { Feature, Slider } from './types.js';

export const features = new Set<Feature>();

/** Kept on the input under a shared symbol, so that two copies of Detent never fight over it. */
export const sliderKey = Symbol.for('detent');

export type Enhanced = HTMLInputElement & { [sliderKey]?: Slider };

/** The sliders that this copy drives. */
export const sliders = new WeakMap<EventTarget, Slider>();

export const rangeInputs = 'input[type=range]';

export function isRange(node: unknown): node is HTMLInputElement {
  return Boolean((node as Element | undefined)?.matches?.(rangeInputs));
}

export function isOff(input: Element): boolean {
  return Boolean(input.closest('[data-range~=off i]'));
}
