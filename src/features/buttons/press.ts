// One button's presses, by pointer, key or assistive technology. It outlasts a refresh.
import { commit, listen, type Slider, type Steps, undoAll } from '../../core/feature.js';
import { createAnnouncer } from './announce.js';

/** In milliseconds, about as a keyboard has them. */
const firstDelay = 400;
const repeatDelay = 60;

/** `act` makes one move, and tells whether a value changed. */
export function createPresses(slider: Slider, button: Element, act: () => boolean) {
  const listeners: Steps = [];
  const announcer = createAnnouncer(slider, button);
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** What has acted already, so that the click which ends it must not. */
  let spent: 'pointer' | 'space' | undefined;
  let isEnterDown = false;
  let hasMoved = false;

  function step() {
    hasMoved = act() || hasMoved;
  }

  function repeat(delay: number) {
    timer = setTimeout(() => {
      spent = 'pointer';
      // The next timer comes first, so that a page which destroys the slider now can stop it.
      repeat(repeatDelay);
      step();
    }, delay);
  }

  function release() {
    clearTimeout(timer);
    isEnterDown = false;
    if (!hasMoved) return;
    hasMoved = false;
    commit(slider.track);
    announcer.speak();
  }

  function onDown({ button: which, pointerType, defaultPrevented }: PointerEvent) {
    if (which || defaultPrevented) return;
    release();
    // A finger may be starting to scroll, so it waits for the tap or for the first repeat.
    spent = pointerType === 'mouse' ? 'pointer' : undefined;
    repeat(firstDelay);
    if (spent) step();
  }

  function onClick({ detail, defaultPrevented }: MouseEvent) {
    // A click with no count comes from a key, a screen reader or a script.
    if (!defaultPrevented && spent !== (detail ? 'pointer' : 'space')) step();
    spent = undefined;
    if (!isEnterDown) release();
  }

  /** The browser clicks at every repeat of Enter, but for Space only on its release. */
  function onKeyDown({ key, repeat: isRepeat, defaultPrevented }: KeyboardEvent) {
    isEnterDown = key === 'Enter';
    spent = key === ' ' && isRepeat && !defaultPrevented ? 'space' : undefined;
    if (spent) step();
  }

  listen(listeners, button, 'pointerdown', onDown);
  listen(listeners, button, 'pointerup pointercancel pointerleave keyup blur', release);
  listen(listeners, button, 'click', onClick);
  listen(listeners, button, 'keydown', onKeyDown);
  return {
    forget: announcer.forget,
    remove() {
      clearTimeout(timer);
      undoAll(listeners);
      announcer.remove();
    },
  };
}
