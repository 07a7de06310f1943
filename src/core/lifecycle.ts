import { listenAt } from './listeners.js';
import { setAttribute, setStyle } from './dom/elements.js';
import { schedule, writing } from './dom/frame.js';
import { isOff, isRange } from './dom/ranges.js';
import { noteRestyle } from './page/own-look.js';
import { followScripts } from './page/script-writes.js';
import { removeUnwanted, undoAll } from './dom/undo.js';
import { markFresh, markStale, quietly, watchInput, watchRoot } from './page/watch.js';
import { configure } from './slider/configure.js';
import { advance } from './slider/gesture.js';
import { stopGlide } from './slider/glide.js';
import { readScript } from './slider/options.js';
import { type Enhanced, features, isLive, sliderKey, sliders } from './slider/registry.js';
import { notePageSpoken } from './slider/text.js';
import type { Handle, Slider, Track } from './slider/types.js';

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

function restoreLater(slider: Slider) {
  const { input } = slider;
  const styleText = input.getAttribute('style');
  const cssText = styleText ? input.style.cssText : '';
  slider.undoAtEnd.push(() => {
    wipe(input);
    notePageSpoken(slider);
    setAttribute(input, 'aria-valuetext', slider.pageSpoken);
    // The browser respells the attribute whenever a property is set.
    if (input.style.cssText === cssText) setAttribute(input, 'style', styleText);
  });
}

function handleOf(slider: Slider): Handle {
  return {
    update(options) {
      readScript(options);
      slider.options = { ...slider.options, ...options };
      slider.handle.refresh();
    },
    refresh() {
      if (isLive(slider)) refresh(slider.input);
    },
    destroy() {
      for (const peer of isLive(slider) ? slider.peers : []) {
        dismissed.add(peer.input);
        release(peer);
      }
    },
  };
}

export function adopt(input: Enhanced, options = {}): Slider {
  if (input.hasAttribute('data-range-ready')) {
    if (!input.hasAttribute('data-detent-page-spoken')) setAttribute(input, 'aria-valuetext');
    wipe(input);
  }
  while (input.nextElementSibling?.localName === 'range-scale') input.nextElementSibling.remove();
  // `configure` fills in the rest before anything reads it.
  const slider = {
    input,
    options,
    phase: 'idle',
    followsMarkup: true,
    lag: 0,
    undo: [],
    undoAtEnd: [],
    peers: [],
    kept: new Map(),
  } as unknown as Slider;
  slider.handle = handleOf(slider);
  sliders.set(input, (input[sliderKey] = slider));
  dismissed.delete(input);
  restoreLater(slider);
  slider.undoAtEnd.push(followScripts(input));
  return slider;
}

export function release(slider: Slider) {
  const input: Enhanced = slider.input;
  // An unfinished change ends with no event.
  advance(slider, 'finish');
  slider.endDrag?.();
  stopGlide(slider);
  quietly(() => {
    undoAll(slider.undo);
    removeUnwanted(slider);
    undoAll(slider.undoAtEnd);
  });
  sliders.delete(input);
  delete input[sliderKey];
  for (const peer of slider.peers) if (peer !== slider) markStale(peer.input);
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

/** Enhances the input and those on its track, or reads their markup again. */
export function refresh(input: HTMLInputElement) {
  let track: Track | undefined;
  for (const feature of features) track ??= feature.track?.(input);
  const inputs = track?.inputs ?? [input];
  joinRoot(input.ownerDocument);
  joinRoot(input.getRootNode());
  quietly(() => {
    const peers = inputs.map((member) => sliders.get(member) ?? adopt(member));
    for (const peer of peers) for (const former of peer.peers) markStale(former.input);
    inputs.forEach(markFresh);
    configure(peers, track?.host);
    peers.forEach(noteRestyle);
    peers.forEach(watchInput);
    peers.forEach(awaitArrival);
  });
}

export function isEnhanceable(input: Element): input is HTMLInputElement {
  return isRange(input) && !isOff(input);
}
