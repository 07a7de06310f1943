// A mouse press: the browser drags a plain slider, and we drag one that is managed.
import { afterPage } from '../dom/after-page.js';
import { setAttribute } from '../dom/elements.js';
import { isOnThumb } from '../slider/build.js';
import { advance } from '../slider/gesture.js';
import { paint } from '../slider/paint.js';
import type { Slider } from '../slider/types.js';
import { beginAction, commitIfPending } from '../slider/value.js';
import { startDrag } from './drag.js';
import { type Down, followPointer } from './pointer.js';

/** In pixels: how far a click beside the thumb may wobble. */
const clickSlop = 2;

export function watchBrowserDrag(slider: Slider, down: Down) {
  beginAction();
  const { press, on, end } = followPointer(slider, down, () => {
    setAttribute(slider.input, 'data-range-dragging');
    paint(slider.track);
    setTimeout(() => advance(slider, 'unguard'));
  });
  setAttribute(slider.input, 'data-range-dragging', true);
  // Firefox would move a thumb that is pressed off its centre, so it stays until the mouse moves.
  advance(slider, isOnThumb(slider, press) ? 'guard' : 'unguard');
  on<PointerEvent>('pointermove', ({ buttons, clientX, clientY }) => {
    // With no button down, it went up where we could not hear it.
    if (!buttons) end();
    else if (clientX !== down.clientX || clientY !== down.clientY) advance(slider, 'unguard');
  });
  on('pointerup', () => {
    end();
    // A browser may send no `change` if the page has written the value during the drag.
    commitIfPending(slider);
  });
}

export function dragByMouse(slider: Slider, down: Down) {
  const { on, end, takeHold, pull, click, distanceTo } = startDrag(slider, down);
  let slop = clickSlop;
  let isDrag = false;

  function onMove(event: PointerEvent) {
    if (!event.buttons) return end();
    isDrag ||= distanceTo(event).along > slop;
    if (isDrag) pull(event, event.shiftKey);
  }

  on('pointermove', onMove, slider.input);
  on('pointerup', () => {
    if (!isDrag) click();
    // As on a bare input, `change` follows `mouseup`. The timer is for when none comes.
    setTimeout(end);
  });
  on('mouseup', (event) => afterPage(event, end));
  // This comes last, since the page may end the drag when it hears of the first move.
  if (takeHold()) slop = 0;
}
