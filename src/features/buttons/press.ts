// Handles clicks and press-and-hold on one step button. Its state survives a refresh.
import { commit, listen, type Slider, type Steps, undoAll } from '../../core/feature.js';
import { createAnnouncer } from './announce.js';

/** In milliseconds. Similar to a keyboard's auto-repeat. */
const firstDelay = 400;
const repeatDelay = 60;

/** `act` moves the slider once, and returns whether a value changed. */
export function createPresses(slider: Slider, button: Element, act: () => boolean) {
  const listeners: Steps = [];
  const announcer = createAnnouncer(slider, button);
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Set if this press has already stepped, so that its final `click` does not step again. */
  let spent: 'pointer' | 'space' | undefined;
  let isEnterDown = false;
  let hasMoved = false;

  function step() {
    hasMoved = act() || hasMoved;
  }

  function repeat(delay: number) {
    timer = setTimeout(() => {
      spent = 'pointer';
      // Set the next timer first, so that it is cleared if a listener destroys the slider in
      // `step`.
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

  function onDown({ button: mouseButton, pointerType, defaultPrevented }: PointerEvent) {
    if (mouseButton > 0 || defaultPrevented) return;
    release();
    // A touch may turn into a scroll, so it steps only on the tap or on the first repeat.
    spent = pointerType === 'mouse' ? 'pointer' : undefined;
    repeat(firstDelay);
    if (spent) step();
  }

  function onClick({ detail, defaultPrevented }: MouseEvent) {
    // `detail` is 0 for a click from the keyboard, a screen reader or a script.
    if (!defaultPrevented && spent !== (detail ? 'pointer' : 'space')) step();
    spent = undefined;
    if (!isEnterDown) release();
  }

  /** Holding Enter repeats `click`, but Space clicks only on release, so we repeat it here. */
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
