// One set of listeners for each document or shadow root, whatever the number of sliders in it.
import { onKey } from './gestures/keys.js';
import { onNativeChange } from './gestures/native-changes.js';
import { onMouseDown, onPointerDown } from './gestures/press.js';
import { builtIn, setAttribute } from './dom/elements.js';
import { onTransition } from './page/own-look.js';
import { onPageShow, onReset } from './page/resets.js';
import { advance } from './slider/gesture.js';
import { sliders } from './slider/registry.js';
import type { Slider } from './slider/types.js';
import { commitIfPending } from './slider/value.js';

export function listenAt(root: Node) {
  const { defaultView } = builtIn(root) as Partial<Document>;
  // Capture listeners on the window run before any listener on the document.
  const hub = defaultView ?? builtIn(root);
  const on = <Kind extends Event>(types: string, act: (slider: Slider, event: Kind) => void) => {
    const listener = (event: Event) => {
      const slider = sliders.get(event.target!);
      if (slider?.track.root === root) act(slider, event as Kind);
    };
    for (const type of types.split(' ')) {
      hub.addEventListener(type, listener, { capture: true, passive: type.startsWith('touch') });
    }
  };

  on('input change', onNativeChange);
  on('pointerdown', onPointerDown);
  on('mousedown', onMouseDown);
  on('keydown', onKey);
  // Firefox skips `change` if a key returns to the value of the last `change` that it fired itself.
  on('keyup', commitIfPending);
  on('keydown focusout', ({ input }) => setAttribute(input, 'data-detent-pointed'));
  // Chromium sets the value at `touchstart`, even if the touch becomes a scroll.
  on('touchstart', (slider) => advance(slider, 'guard'));
  /* eslint-disable detent/browser-support -- Safari on a Mac sends no touch events */
  on<TouchEvent>('touchend touchcancel', (slider, { targetTouches }) => {
    if (!targetTouches.length) setTimeout(() => advance(slider, 'unguard'));
  });
  /* eslint-enable detent/browser-support */
  on('transitionrun transitionstart transitionend transitioncancel', onTransition);
  hub.addEventListener('reset', onReset, true);
  defaultView?.addEventListener('pageshow', onPageShow);
}
