import { within } from './dom.js';
import { formats } from './format.js';
import { guarded } from './frame.js';
import { adopt, dismissed, isEnhanceable, refresh, release } from './lifecycle.js';
import { optionAttributes, readScript, rules } from './options.js';
import { type Enhanced, features, isRange, rangeInputs, sliderKey, sliders } from './registry.js';
import type { Feature, Handle, Options } from './types.js';
import { wrongCall } from './warn.js';
import { onStale, quietly, rereadEverything, watchRoot } from './watch.js';

/** How many calls of `observe` are watching each node. */
const observed = new WeakMap<Node, number>();

function isObserved(input: Element): boolean {
  const isUnder = (node: Node | null): boolean =>
    Boolean(node && (observed.get(node) || isUnder(node.parentNode)));
  // Usually it is the root, which spares the walk.
  return isUnder(input.getRootNode()) || isUnder(input);
}

function asksForUs(input: Element): boolean {
  return !!input.closest('[data-range],[data-range-group]') || optionAttributes(input).length > 0;
}

function revisit(input: Enhanced | Element) {
  const slider = sliders.get(input);
  const isWanted = () => asksForUs(input) && isObserved(input);
  if (!slider) {
    const isFree = !(sliderKey in input) && !dismissed.has(input);
    if (!isFree || !isEnhanceable(input) || !isWanted()) return;
    refresh(input);
    for (const peer of sliders.get(input)!.peers) peer.isTaken = true;
  } else if (!isEnhanceable(input) || (slider.isTaken && !isWanted())) release(slider);
  else {
    if (!input.isConnected || input.matches(':disabled')) slider.endDrag?.();
    refresh(input);
  }
}

/** Enhances a range input, and any others on its track. A second call gives the same handle. */
export function enhance(input: HTMLInputElement, options?: Options): Handle {
  if (!isRange(input)) wrongCall('enhance() takes an <input type="range">');
  if (options !== undefined) readScript(options);
  onStale(revisit);
  const known = (input as Enhanced)[sliderKey];
  if (known) {
    if (options) known.handle.update(options);
    return known.handle;
  }
  let handle!: Handle;
  quietly(() => ({ handle } = adopt(input, { ...options })));
  if (isEnhanceable(input)) refresh(input);
  else handle.destroy();
  return handle;
}

/**
 * Enhances the inputs that ask for it, now and later, under a document, element or shadow root.
 * The function that it returns stops that, and restores those inputs.
 */
export function observe(root: Document | Element | ShadowRoot = document): () => void {
  if (!root?.querySelectorAll) wrongCall('observe() takes a document, element or shadow root');
  const count = (change: number) => {
    observed.set(root, (observed.get(root) ?? 0) + change);
    for (const input of within(root, rangeInputs)) {
      const isDue = change > 0 ? !sliders.has(input) : sliders.get(input)?.isTaken;
      if (isDue) guarded(() => revisit(input));
    }
  };
  onStale(revisit);
  watchRoot(root.getRootNode());
  count(1);
  let isRunning = true;
  return () => {
    if (isRunning) count(-1);
    isRunning = false;
  };
}

/** Turns features on for every slider. */
export function use(...added: Feature[]) {
  for (const feature of added) {
    if (typeof feature !== 'object' || !feature) wrongCall('use() takes features');
    if (features.has(feature)) continue;
    features.add(feature);
    Object.assign(rules, feature.rules);
    for (const [name, maker] of Object.entries(feature.formats ?? {})) formats.set(name, maker);
    rereadEverything();
  }
}

export interface FormatContext {
  locale: string | undefined;
  min: number;
  max: number;
}

/** Names a format for `data-range-format`. Sliders that ask for it already take it up. */
export function defineFormat(
  name: string,
  format: (value: number, context: FormatContext) => string,
) {
  if (typeof name !== 'string' || !/^[\w-]+$/.test(name) || typeof format !== 'function') {
    wrongCall('defineFormat() takes a one-word name and a function');
  }
  formats.set(name.toLowerCase(), ({ locale, min, max }) => ({
    one: (value) => String(format(value, { locale, min, max })),
  }));
  rereadEverything();
}
