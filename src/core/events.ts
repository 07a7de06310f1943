// One set of listeners for each document or shadow root, whatever the number of sliders in it.
import { drawForPrint, pauseCrowd } from './crowd.js';
import { setAttribute } from './dom.js';
import { schedule } from './frame.js';
import { onKey } from './keys.js';
import { onNativeChange } from './native.js';
import { onPointerDown } from './pointer.js';
import { sliders } from './registry.js';
import type { Slider } from './types.js';
import { sync } from './value.js';

export function slidersIn(nodes: Iterable<Node>): Slider[] {
  return [...nodes].flatMap((node) => sliders.get(node) ?? []);
}

function syncSoon(affected: Slider[]) {
  schedule(function* () {
    yield;
    for (const slider of slidersIn(affected.map(({ input }) => input))) {
      if (slider.blank || Number(slider.input.value) !== slider.value) sync(slider);
    }
  });
}

/** `everySlider` finds those in shadow roots too, for the events that only a document has. */
export function listenAt(root: Node, everySlider: () => Slider[]) {
  const { defaultView, fonts } = root as Partial<Document>;
  // On the window we hear events before any listener on the document does.
  const hub = defaultView ?? root;
  const on = <Heard extends Event>(
    types: string,
    handle: (slider: Slider, event: Heard) => void,
    capture = true,
  ) => {
    const listener = (event: Event) => {
      const slider = sliders.get(event.target!);
      if (slider?.root === root) handle(slider, event as Heard);
    };
    for (const type of types.split(' ')) {
      hub.addEventListener(type, listener, { capture, passive: type.startsWith('touch') });
    }
  };

  on('input change', onNativeChange);
  on('pointerdown', onPointerDown);
  // After the page's own listeners, which may cancel the key.
  on('keydown', onKey, false);
  on('keydown focusout', ({ input }) => setAttribute(input, 'data-detent-pointed'));
  // Chromium sets the value at the first touch, even one that turns into a scroll.
  on('touchstart', (slider) => (slider.muted = true));
  on<TouchEvent>('touchend touchcancel', (slider, { targetTouches }) => {
    setTimeout(() => (slider.muted = targetTouches.length > 0));
  });
  on('range-drag', () => pauseCrowd(everySlider));
  on('transitionend', ({ scale }) => schedule(scale?.place));

  // Both of these come before the browser puts the values back.
  hub.addEventListener(
    'reset',
    ({ target }) => syncSoon(slidersIn((target as HTMLFormElement).elements ?? [])),
    true,
  );
  defaultView?.addEventListener('pageshow', () => syncSoon(everySlider()));
  defaultView?.addEventListener('beforeprint', () => drawForPrint(everySlider()));
  fonts?.addEventListener('loadingdone', () => {
    for (const { scale } of everySlider()) schedule(scale?.place);
  });
}
