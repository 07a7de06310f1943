import type { Feature, Slider, State } from './types.js';

/** The features in use, in the order of the catalog. */
export const features: Feature[] = [];

/** Kept on the input under a shared symbol, so that two copies of Detent never fight over it. */
export const sliderKey = Symbol.for('detent');

export type Enhanced = HTMLInputElement & { [sliderKey]?: Slider };

/** The sliders that this copy drives. */
export const sliders = new WeakMap<EventTarget, Slider>();

export function slidersIn(nodes: Iterable<Node>): Slider[] {
  return [...nodes].flatMap((node) => sliders.get(node) ?? []);
}

/** A listener or a job may find that its slider has been let go since it was set off. */
export const isLive = (state: State) => sliders.get(state.input) === state;

/** On the window once `detent.lazy.js` has run. The build puts the core there, for its features. */
export const lazyKey = Symbol.for('detent.lazy');
