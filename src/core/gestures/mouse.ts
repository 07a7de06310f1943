// Handles a mouse press. The browser drags a plain slider; we drag a managed one (see `isManaged`).
import { afterPage } from '../dom/after-page.js';
import { setAttribute } from '../dom/elements.js';
import { isOnThumb } from '../slider/build.js';
import { advance } from '../slider/gesture.js';
import { paint } from '../slider/paint.js';
import type { Slider } from '../slider/types.js';
import { beginAction, commitIfPending } from '../slider/value.js';
import { startDrag } from './drag.js';
import { type Down, followPointer } from './pointer.js';

/** How many pixels the mouse may move during a click on the track before it counts as a drag. */
const clickSlop = 2;

export function watchBrowserDrag(slider: Slider, down: Down) {
  beginAction();
  const { press, on, end } = followPointer(slider, down, () => {
    setAttribute(slider.input, 'data-range-dragging');
    paint(slider.track);
    setTimeout(() => advance(slider, 'unguard'));
    // WebKit dispatches no `change` if the input is still disabled when the button is released.
    if (slider.input.matches(':disabled')) {
      const options = { capture: true, once: true };
      slider.input.ownerDocument.addEventListener(
        'pointerup',
        () => commitIfPending(slider),
        options,
      );
    }
  });
  setAttribute(slider.input, 'data-range-dragging', true);
  // Firefox moves a thumb that is pressed off centre, so undo its moves until the mouse moves.
  advance(slider, isOnThumb(slider, press) ? 'guard' : 'unguard');
  on<PointerEvent>('pointermove', ({ buttons, clientX, clientY }) => {
    // The button was released where we got no `pointerup`.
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
    // As on a native input, `change` follows `mouseup`. The timer is a fallback if no `mouseup`
    // comes.
    setTimeout(end);
  });
  on('mouseup', (event) => afterPage(event, end));
  // This comes last, because a page's listener for the first `input` event may end the drag.
  if (takeHold()) slop = 0;
}
