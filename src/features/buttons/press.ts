// One button's presses, by pointer, key or assistive technology. It outlasts a refresh.
import { commit, listen, type Slider, type Steps, undoAll } from '../../core/feature.js';
import { createAnnouncer } from './announce.js';

/** In milliseconds, about as a keyboard has them. */
const firstDelay = 400;
const repeatDelay = 60;

/** `act` makes one move, and tells whether the value changed. */
export function createPresses(slider: Slider, button: Element, act: () => boolean) {
  const listeners: Steps = [];
  const announcer = createAnnouncer(slider, button);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasMoved = false;
  /** The press has acted already, so the click that ends it must not. */
  let hasActed = false;

  function step() {
    hasMoved = act() || hasMoved;
  }

  function repeat(delay: number) {
    timer = setTimeout(() => {
      hasActed = true;
      step();
      repeat(repeatDelay);
    }, delay);
  }

  function release() {
    clearTimeout(timer);
    if (!hasMoved) return;
    hasMoved = false;
    commit(slider.track);
    announcer.speak();
  }

  function onDown({ button: which, pointerType, defaultPrevented }: PointerEvent) {
    if (which || defaultPrevented) return;
    release();
    // A finger may be starting to scroll, so it waits for the tap or for the first repeat.
    hasActed = pointerType === 'mouse';
    repeat(firstDelay);
    if (hasActed) step();
  }

  function onClick(event: MouseEvent) {
    // A click with no count comes from a screen reader or a script.
    if (!event.defaultPrevented && !(event.detail && hasActed)) step();
    release();
  }

  /** The keyboard repeats by itself. Cancelling both events keeps the browser's click from following. */
  function onKey(event: KeyboardEvent) {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    if (event.type === 'keyup') release();
    else if (!event.defaultPrevented) step();
    event.preventDefault();
  }

  listen(listeners, button, 'pointerdown', onDown);
  listen(listeners, button, 'pointerup pointercancel pointerleave blur', release);
  listen(listeners, button, 'click', onClick);
  listen(listeners, button, 'keydown keyup', onKey);
  return {
    forget: announcer.forget,
    remove() {
      clearTimeout(timer);
      undoAll(listeners);
      announcer.remove();
    },
  };
}
