// A slider's life: it is taken, refreshed any number of times, and let go.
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

/** Inputs whose handle was destroyed: `observe` must not take them again. */
export const dismissed = new WeakSet<Element>();

let arrivals: ResizeObserver | undefined;

/** Takes off an input all that we write on it. A clone or a saved page comes with it on. */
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
    // The browser respells the attribute whenever a property is set.
    if (input.style.cssText === cssText) setAttribute(input, 'style', styleText);
  });
}

/** This touches nothing. Until the state is a slider, and after that has ended, its handle does nothing. */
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

/** Clears away what another slider has left in a copy of the markup. */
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

/** Takes back what the last refresh did. Thumbs that have left the track need a refresh of their own. */
function leaveTrack(slider: Slider, inputs: HTMLInputElement[]): State {
  const former = slider.model.inputs;
  const isSame = former.length === inputs.length && former.every((one, at) => one === inputs[at]);
  // A drag holds on to the thumbs that it began with.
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
  // An unfinished change ends with no event.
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

/** The refresh waits for the next frame, or it would resize what is being observed. */
function onArrival(entries: ResizeObserverEntry[]) {
  for (const { target } of entries) {
    if (target.isConnected) schedule(writing(() => markStale(target)));
  }
}

/** No observer of ours sees an input join a shadow root that is new to us, but it gets a size. */
function awaitArrival(slider: Slider) {
  if (slider.input.isConnected || !globalThis.ResizeObserver) return;
  arrivals ??= new ResizeObserver(onArrival);
  arrivals.observe(slider.input);
  slider.undo.push(() => arrivals!.unobserve(slider.input));
}

/** Enhances the input and those on its track, or reads their markup again. `first` is for a new one. */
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
