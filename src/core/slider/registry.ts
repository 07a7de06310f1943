import type { Feature, Slider, State } from './types.js';

/** The features in use, in the order of the catalog. */
export const features: Feature[] = [];

/**
 * The slider is stored on its input under a global symbol, so two copies of Detent never both
 * enhance it.
 */
export const sliderKey = Symbol.for('detent');

export type Enhanced = HTMLInputElement & { [sliderKey]?: Slider };

/** The sliders that this copy of Detent has enhanced. */
export const sliders = new WeakMap<EventTarget, Slider>();

export function slidersIn(nodes: Iterable<Node>): Slider[] {
  return [...nodes].flatMap((node) => sliders.get(node) ?? []);
}

/** False once the slider is released, which may happen before a pending listener or job runs. */
export const isLive = (state: State) => sliders.get(state.input) === state;

/**
 * A property of the window once `detent.lazy.js` has run. The build stores the core there for the
 * features that load later.
 */
export const lazyKey = Symbol.for('detent.lazy');
