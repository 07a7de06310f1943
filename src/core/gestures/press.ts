// Decides when a press is ours. The page hears every event first, and may cancel the press.
import { afterPage } from '../dom/after-page.js';
import { isLive } from '../slider/registry.js';
import type { Slider } from '../slider/types.js';
import { type Down, followPress } from './drag.js';

let lastDown: Down | undefined;

/** Cancelling this event would keep `mousedown` and `mouseup` from the page, so a mouse waits. */
export function onPointerDown(slider: Slider, event: PointerEvent) {
  const { offsetX, offsetY, clientX, clientY, pointerId, pointerType, isTrusted } = event;
  lastDown = { offsetX, offsetY, clientX, clientY, pointerId, pointerType, isTrusted };
  if (!event.button && pointerType !== 'mouse') followPress(slider, lastDown);
}

export function onMouseDown(slider: Slider, event: MouseEvent) {
  const down = lastDown;
  lastDown = undefined;
  if (event.button || !down) return;
  const isMouse = down.pointerType === 'mouse';
  afterPage(event, () => {
    if (event.defaultPrevented || !isLive(slider) || !slider.input.isConnected) return;
    // This stops the browser's own drag, also in the `mousedown` that it makes of a tap.
    if (slider.managed || !isMouse) event.preventDefault();
    if (isMouse) followPress(slider, down);
  });
}
