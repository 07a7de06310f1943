// A slider's lifecycle: it is enhanced, refreshed any number of times, and released.
import { configure } from './configure.js';
import { listenAt } from './listeners.js';
import { setAttribute, setStyle } from './dom/elements.js';
import { schedule, writing } from './dom/frame.js';
import { isOff, isRange } from './dom/ranges.js';
import { noteRestyle } from './page/own-look.js';
import { followScripts } from './page/script-writes.js';
import { removeUnwanted, undoAll } from './dom/undo.js';
import { markFresh, markStale, quietly, watchInput, watchRoot } from './page/watch.js';
import { PlainTrack } from './slider/build.js';
import { advance } from './slider/gesture.js';
import { stopGlide } from './slider/glide.js';
import { readScript } from './slider/options.js';
import { type Enhanced, features, isLive, sliderKey, sliders } from './slider/registry.js';
import { notePageSpoken } from './slider/text.js';
import type { Group, Handle, Slider, State } from './slider/types.js';

/** Inputs whose handle was destroyed. `observe` must not enhance them again. */
export const dismissed = new WeakSet<Element>();

let arrivals: ResizeObserver | undefined;

/** Removes all our attributes and custom properties, which a clone or a saved page also has. */
function wipe(input: HTMLInputElement) {
  for (const name of input.getAttributeNames()) {
    if (/^data-(detent-|range-(ready|dragging)$)/.test(name)) setAttribute(input, name);
  }
  for (const name of input.style.cssText.match(/--detent-[\w-]+|--range-position/g) ?? []) {
    setStyle(input, name);
  }
}

function restoreLater(state: State) {
  const { input } = state;
  const styleText = input.getAttribute('style');
  const cssText = styleText ? input.style.cssText : '';
  state.undoAtEnd.push(() => {
    wipe(input);
    notePageSpoken(state);
    setAttribute(input, 'aria-valuetext', state.pageSpoken);
    // Setting a property reformats the `style` attribute, so restore its original text.
    if (input.style.cssText === cssText) setAttribute(input, 'style', styleText);
  });
}

/** Does not change the DOM. The handle does nothing before the first refresh or after `destroy`. */
export function createState(input: HTMLInputElement, options = {}): State {
  const handle: Handle = {
    update(changed) {
      readScript(changed);
      state.options = { ...state.options, ...changed };
      handle.refresh();
    },
    refresh() {
      if (isLive(state)) refresh(input);
    },
    destroy() {
      if (!isLive(state)) return;
      for (const thumb of sliders.get(input)!.track.thumbs) {
        dismissed.add(thumb.input);
        release(thumb);
      }
    },
  };
  const state: State = {
    input,
    handle,
    options,
    isNew: true,
    value: Number(input.value),
    firstDefault: input.defaultValue,
    phase: 'idle',
    followsMarkup: true,
    position: 0,
    lag: 0,
    undo: [],
    undoAtEnd: [],
    kept: new Map(),
  };
  return state;
}

/** Removes what we wrote to the original, if this markup is a clone or was restored. */
function startAfresh(state: State): State {
  const { input } = state;
  if (input.hasAttribute('data-range-ready')) {
    if (!input.hasAttribute('data-detent-page-spoken')) setAttribute(input, 'aria-valuetext');
    wipe(input);
  }
  while (input.nextElementSibling?.localName === 'range-scale') input.nextElementSibling.remove();
  restoreLater(state);
  return state;
}

/** Undoes the last refresh. Thumbs that are no longer on this track are refreshed separately. */
function leaveTrack(slider: Slider, inputs: HTMLInputElement[]): State {
  const former = slider.model.inputs;
  const isSame = former.length === inputs.length && former.every((one, at) => one === inputs[at]);
  // A drag cannot continue with a different set of thumbs.
  if (slider.drag && !isSame) queueMicrotask(slider.drag.end);
  former.forEach(markStale);
  undoAll(slider.undo);
  return slider;
}

function register(slider: Slider) {
  const input: Enhanced = slider.input;
  if (isLive(slider)) return;
  sliders.set(input, (input[sliderKey] = slider));
  dismissed.delete(input);
  slider.undoAtEnd.push(followScripts(input));
}

export function release(slider: Slider) {
  const input: Enhanced = slider.input;
  // Drop an unfinished change without dispatching `change`.
  advance(slider, 'finish');
  slider.drag?.end();
  stopGlide(slider);
  quietly(() => {
    undoAll(slider.undo);
    removeUnwanted(slider);
    undoAll(slider.undoAtEnd);
  });
  sliders.delete(input);
  delete input[sliderKey];
  for (const other of slider.model.inputs) if (other !== input) markStale(other);
}

export function joinRoot(root: Node) {
  if (watchRoot(root)) listenAt(root);
}

/**
 * Refresh in the next frame: resizing an observed element here causes a ResizeObserver loop error.
 */
function onArrival(entries: ResizeObserverEntry[]) {
  for (const { target } of entries) {
    if (target.isConnected) schedule(writing(() => markStale(target)));
  }
}

/**
 * Refreshes a detached input when it is inserted. Our MutationObserver would miss an insertion into
 * a shadow root that it does not watch, but a ResizeObserver sees the input get a size.
 */
function awaitArrival(slider: Slider) {
  if (slider.input.isConnected || !globalThis.ResizeObserver) return;
  arrivals ??= new ResizeObserver(onArrival);
  arrivals.observe(slider.input);
  slider.undo.push(() => arrivals!.unobserve(slider.input));
}

/**
 * Enhances the input and the others on its track, or reads their markup again. `first` is the state
 * that `enhance` created for a new slider.
 */
export function refresh(input: HTMLInputElement, first?: State) {
  let group: Group | undefined;
  for (const feature of features) group ??= feature.groupOf?.(input);
  const inputs = group?.inputs ?? [input];
  joinRoot(input.ownerDocument);
  joinRoot(input.getRootNode());
  quietly(() => {
    const states = inputs.map((member) => {
      const known = sliders.get(member);
      if (known) return leaveTrack(known, inputs);
      return startAfresh(member === first?.input ? first : createState(member));
    });
    inputs.forEach(markFresh);
    const track = new PlainTrack(states, group?.host);
    track.thumbs.forEach(register);
    configure(track);
    for (const slider of track.thumbs) {
      noteRestyle(slider);
      watchInput(slider);
      awaitArrival(slider);
    }
  });
}

export function isEnhanceable(input: Element): input is HTMLInputElement {
  return isRange(input) && !isOff(input);
}
