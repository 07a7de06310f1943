import { configure, removeScale } from './configure.js';
import { arrive, leaveCrowd } from './crowd.js';
import { runAll, setAttribute, setStyle } from './dom.js';
import { stopGlide } from './glide.js';
import { readScript } from './options.js';
import { type Enhanced, features, isOff, isRange, sliderKey, sliders } from './registry.js';
import { unwatchSize } from './resize.js';
import { followScripts } from './scripts.js';
import type { Handle, Options, Slider, Track } from './types.js';
import { markFresh, markStale, quietly, watchInput, watchRoot } from './watch.js';

/** Inputs whose handle was destroyed: `observe` must not take them again. */
export const dismissed = new WeakSet<Element>();

/** Takes off an input all that we write on it. A clone or a saved page comes with it on. */
function wipe(input: HTMLInputElement) {
  for (const name of input.getAttributeNames()) {
    if (/^data-(detent-|range-(ready|dragging)$)/.test(name)) setAttribute(input, name);
  }
  for (const name of input.style.length ? [...input.style] : []) {
    if (/^--(_(from|to|shift|anchor|lead|before|after|zones)|range-position)$/.test(name))
      setStyle(input, name);
  }
}

function restoreLater(slider: Slider) {
  const { input } = slider;
  const valueText = input.getAttribute('aria-valuetext');
  const styleText = input.getAttribute('style');
  const cssText = styleText ? input.style.cssText : '';
  slider.undoAtEnd.push(() => {
    wipe(input);
    setAttribute(input, 'aria-valuetext', valueText);
    // The browser respells the attribute whenever a property is set.
    if (input.style.cssText === cssText) setAttribute(input, 'style', styleText);
  });
}

function handleOf(slider: Slider): Handle {
  const isLive = () => sliders.get(slider.input) === slider;
  return {
    update(options) {
      readScript(options);
      slider.options = { ...slider.options, ...options };
      slider.handle.refresh();
    },
    refresh() {
      if (isLive()) refresh(slider.input);
    },
    destroy() {
      for (const peer of isLive() ? slider.peers : []) {
        dismissed.add(peer.input);
        release(peer);
      }
    },
  };
}

export function adopt(input: Enhanced, options: Options = {}): Slider {
  if (input.hasAttribute('data-range-ready')) {
    wipe(input);
    setAttribute(input, 'aria-valuetext');
  }
  while (input.nextElementSibling?.matches('range-scale')) input.nextElementSibling.remove();
  const slider = {
    input,
    options,
    lag: 0,
    undo: [],
    undoAtEnd: [],
    peers: [],
  } as unknown as Slider;
  slider.handle = handleOf(slider);
  sliders.set(input, (input[sliderKey] = slider));
  dismissed.delete(input);
  restoreLater(slider);
  slider.undoAtEnd.push(followScripts(input));
  arrive(slider);
  return slider;
}

export function release(slider: Slider) {
  const input: Enhanced = slider.input;
  // An unfinished change ends with no event.
  slider.before = undefined;
  slider.endDrag?.();
  stopGlide(slider);
  quietly(() => {
    removeScale(slider);
    runAll(slider.undo);
    runAll(slider.undoAtEnd);
  });
  unwatchSize(input);
  leaveCrowd(slider);
  sliders.delete(input);
  delete input[sliderKey];
  for (const peer of slider.peers) if (peer !== slider) markStale(peer.input);
}

/** Enhances the input and those on its track, or reads their markup again. */
export function refresh(input: HTMLInputElement) {
  let track: Track | undefined;
  for (const feature of features) track ??= feature.track?.(input);
  const inputs = track?.inputs ?? [input];
  watchRoot(input.ownerDocument);
  watchRoot(input.getRootNode());
  quietly(() => {
    const peers = inputs.map((member) => sliders.get(member) ?? adopt(member));
    for (const peer of peers) for (const former of peer.peers) markStale(former.input);
    inputs.forEach(markFresh);
    configure(peers, track?.host);
    peers.forEach(watchInput);
  });
}

export function isEnhanceable(input: Element): input is HTMLInputElement {
  return isRange(input) && !isOff(input);
}
