import { createState, dismissed, isEnhanceable, joinRoot, refresh, release } from './lifecycle.js';
import { builtIn, findAll, isUnder } from './dom/elements.js';
import { reportingErrors } from './dom/frame.js';
import { isRange, rangeInputs } from './dom/ranges.js';
import { asksForUs } from './page/opt-in.js';
import { wrongCall } from './dom/warn.js';
import { onStale } from './page/watch.js';
import { declareOptions } from './slider/option-names.js';
import { readScript, rules } from './slider/options.js';
import { type Enhanced, features, sliderKey, sliders } from './slider/registry.js';
import type { Feature, Handle } from './slider/types.js';

/** How many calls of `observe` are watching each node. */
const observed = new WeakMap<Node, number>();

/** Decides when to call `read`. With `isUrgent` it must do so now, because `enhance` was called. */
type Gate = (input: HTMLInputElement, read: () => void, isUrgent?: boolean) => void;

const openGate: Gate = (_, read) => read();
let gate = openGate;
let featureOrder: readonly (string | undefined)[];

/**
 * Lets an entry point check which features an input needs before it is enhanced. The first gate
 * wins, unless a later one has `isFinal`, as the one in `detent/lazy` does.
 */
export function setGate(given: Gate, isFinal = false) {
  if (isFinal || gate === openGate) gate = given;
}

function revisit(input: Enhanced | Element) {
  const slider = sliders.get(input);
  const isWanted = () => asksForUs(input) && isUnder(input, (node) => Boolean(observed.get(node)));
  if (!slider) {
    const isFree = !(sliderKey in input) && !dismissed.has(input);
    if (!isFree || !isEnhanceable(input) || !isWanted()) return;
    gate(input, () => {
      refresh(input);
      for (const thumb of sliders.get(input)!.track.thumbs) thumb.isFromObserve = true;
    });
  } else if (!isEnhanceable(input) || (slider.isFromObserve && !isWanted())) release(slider);
  else {
    if (!input.isConnected || input.matches(':disabled')) slider.drag?.end();
    gate(input, () => refresh(input));
  }
}

/**
 * Every entry point calls this first, with the names of all features and options, loaded or not.
 */
export function setUp(featureNames: typeof featureOrder, optionNames: readonly string[]) {
  featureOrder = featureNames;
  declareOptions(optionNames);
  onStale(revisit);
}

export function enhance(input: HTMLInputElement, options?: object): Handle {
  if (!isRange(input)) wrongCall('enhance() takes an <input type="range">');
  const known = (input as Enhanced)[sliderKey];
  if (known) {
    if (options !== undefined) known.handle.update(options);
    return known.handle;
  }
  if (options !== undefined) readScript(options);
  const state = createState(input, { ...options });
  if (isEnhanceable(input)) gate(input, () => refresh(input, state), true);
  return state.handle;
}

export function observe(root: Document | Element | ShadowRoot): () => void {
  if (!root?.querySelectorAll) wrongCall('observe() takes a document, element or shadow root');
  const count = (change: number) => {
    observed.set(root, (observed.get(root) ?? 0) + change);
    for (const input of findAll(root, rangeInputs)) {
      const isDue = change > 0 ? !sliders.has(input) : sliders.get(input)?.isFromObserve;
      if (isDue) reportingErrors(() => revisit(input));
    }
  };
  joinRoot(builtIn(root).getRootNode());
  count(1);
  let isRunning = true;
  return () => {
    if (isRunning) count(-1);
    isRunning = false;
  };
}

/** Returns false if the feature was already added. Sliders get it at their next refresh. */
export function addFeature(feature: Feature): boolean {
  if (features.includes(feature)) return false;
  const rankOf = ({ name }: Feature) =>
    featureOrder.includes(name) ? featureOrder.indexOf(name) : featureOrder.length;
  features.push(feature);
  features.sort((one, other) => rankOf(one) - rankOf(other));
  Object.assign(rules, feature.rules);
  return true;
}
