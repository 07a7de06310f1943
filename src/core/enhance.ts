import { adopt, dismissed, isEnhanceable, joinRoot, refresh, release } from './lifecycle.js';
import { findAll } from './page/dom.js';
import { guarded } from './page/frame.js';
import { asksForUs, isRange, rangeInputs } from './page/opt-in.js';
import { wrongCall } from './page/warn.js';
import { onStale, quietly, rereadEverything } from './page/watch.js';
import { coreOptionNames, declareOptions, readScript, rules } from './slider/options.js';
import { type Enhanced, features, formats, sliderKey, sliders } from './slider/registry.js';
import type { Feature, Handle } from './slider/types.js';

/** How many calls of `observe` are watching each node. */
const observed = new WeakMap<Node, number>();

type Gate = (input: HTMLInputElement, read: () => void) => void;

let gate: Gate = (_, read) => read();

/** Lets an entry hold back the reading of an input's markup, until it has fetched what that needs. */
export function setGate(given: Gate) {
  gate = given;
}

function isObserved(input: Element): boolean {
  const isUnder = (node: Node | null): boolean =>
    Boolean(node && (observed.get(node) || isUnder(node.parentNode)));
  // Usually it is the root, which spares the walk.
  return isUnder(input.getRootNode()) || isUnder(input);
}

function revisit(input: Enhanced | Element) {
  const slider = sliders.get(input);
  const isWanted = () => asksForUs(input) && isObserved(input);
  if (!slider) {
    const isFree = !(sliderKey in input) && !dismissed.has(input);
    if (!isFree || !isEnhanceable(input) || !isWanted()) return;
    gate(input, () => {
      refresh(input);
      for (const peer of sliders.get(input)!.peers) peer.isTaken = true;
    });
  } else if (!isEnhanceable(input) || (slider.isTaken && !isWanted())) release(slider);
  else {
    if (!input.isConnected || input.matches(':disabled')) slider.endDrag?.();
    gate(input, () => refresh(input));
  }
}

/** Every entry calls this first, with the names of all options, loaded or not. */
export function setUp(optionNames: readonly string[]) {
  declareOptions([...coreOptionNames, ...optionNames]);
  onStale(revisit);
}

export function enhance(input: HTMLInputElement, options?: object): Handle {
  if (!isRange(input)) wrongCall('enhance() takes an <input type="range">');
  if (options !== undefined) readScript(options);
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

export function observe(root: Document | Element | ShadowRoot): () => void {
  if (!root?.querySelectorAll) wrongCall('observe() takes a document, element or shadow root');
  const count = (change: number) => {
    observed.set(root, (observed.get(root) ?? 0) + change);
    for (const input of findAll(root, rangeInputs)) {
      const isDue = change > 0 ? !sliders.has(input) : sliders.get(input)?.isTaken;
      if (isDue) guarded(() => revisit(input));
    }
  };
  joinRoot(root.getRootNode());
  count(1);
  let isRunning = true;
  return () => {
    if (isRunning) count(-1);
    isRunning = false;
  };
}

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
