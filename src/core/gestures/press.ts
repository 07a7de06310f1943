// Chooses the handler for a press. The page's listeners run first, and may cancel it.
import { afterPage } from '../dom/after-page.js';
import { isManaged } from '../slider/managed.js';
import { isLive } from '../slider/registry.js';
import type { Slider } from '../slider/types.js';
import { isFixed } from '../slider/value.js';
import { dragByMouse, watchBrowserDrag } from './mouse.js';
import { type Down, focusByPointer } from './pointer.js';
import { dragByTouch } from './touch.js';

let lastDown: Down | undefined;

function follow(slider: Slider, down: Down) {
  const { thumbs } = slider.track;
  if (thumbs.some(({ drag }) => drag)) return;
  if (thumbs.every(isFixed)) focusByPointer(slider.input);
  else if (down.pointerType !== 'mouse') dragByTouch(slider, down);
  else if (isManaged(slider)) dragByMouse(slider, down);
  else watchBrowserDrag(slider, down);
}

/**
 * Starts a touch or pen press. A mouse waits for `mousedown`, because cancelling `pointerdown`
 * would stop the page from getting `mousedown` and `mouseup`.
 */
export function onPointerDown(slider: Slider, event: PointerEvent) {
  const { offsetX, offsetY, clientX, clientY, pointerId, pointerType, isTrusted } = event;
  lastDown = { offsetX, offsetY, clientX, clientY, pointerId, pointerType, isTrusted };
  if (!event.button && pointerType !== 'mouse') follow(slider, lastDown);
}

export function onMouseDown(slider: Slider, event: MouseEvent) {
  const down = lastDown;
  lastDown = undefined;
  if (event.button || !down) return;
  const isMouse = down.pointerType === 'mouse';
  afterPage(event, () => {
    if (event.defaultPrevented || !isLive(slider) || !slider.input.isConnected) return;
    // Prevent the native drag, also for the `mousedown` that the browser fires after a tap.
    if (isManaged(slider) || !isMouse) event.preventDefault();
    if (isMouse) follow(slider, down);
  });
}
