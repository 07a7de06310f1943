// Code shared by all presses: mouse or touch, and whether we or the browser move the thumb.
import { setAttribute } from '../dom/elements.js';
import { listen, type Steps, undoAll } from '../dom/undo.js';
import { axisOf, type Offset, positionAt, zoomOf } from '../slider/axis.js';
import type { Slider } from '../slider/types.js';
import { emit } from '../slider/value.js';

/** A copy of a `pointerdown` event, whose offsets are valid only during dispatch. */
export type Down = Offset &
  Pick<PointerEvent, 'clientX' | 'clientY' | 'pointerId' | 'pointerType' | 'isTrusted'>;

/** How many pixels from its centre a mouse can grab a thumb of this width. */
export const mouseReach = (thumb: number) => thumb / 2 + 1;

export const fingerReach = (thumb: number) => Math.max(thumb / 2, 16);

/** Focuses the input, and hides the focus ring until the next key press. */
export function focusByPointer(input: HTMLInputElement) {
  setAttribute(input, 'data-detent-pointed', true);
  input.focus({ preventScroll: true });
}

export function reportDrag(slider: Slider) {
  emit(slider, 'range-drag', { value: slider.value, position: slider.position });
}

/** Measures a press, and tracks it until `end` is called or the browser cancels the pointer. */
export function followPointer(slider: Slider, down: Down, onEnd: () => void) {
  const { input } = slider;
  const axis = axisOf(input);
  const zoom = zoomOf(input);
  const reach = down.pointerType === 'mouse' ? mouseReach : fingerReach;
  const positionOf = (offset: Offset) => positionAt(offset, axis, zoom);
  const listeners: Steps = [];
  const isOver = () => !listeners.length;

  /** Listens for this pointer's events until the press ends. The default target is the window. */
  function on<Kind extends Event>(
    types: string,
    listener: (event: Kind) => void,
    target: EventTarget = input.ownerDocument.defaultView!,
  ) {
    listen(listeners, target, types, (event: Kind & { pointerId?: number }) => {
      if ((event.pointerId ?? down.pointerId) === down.pointerId) listener(event);
    });
  }

  function end() {
    if (isOver()) return;
    undoAll(listeners);
    slider.drag = undefined;
    onEnd();
  }

  // If the page hides the input, there is no track to measure against.
  on('pointermove', () => {
    if (!input.offsetWidth) end();
  });
  on('pointercancel', end);
  on('blur', ({ eventPhase }) => {
    if (eventPhase === Event.AT_TARGET) end();
  });
  slider.drag = { end };
  const press = { position: positionOf(down), radius: reach(axis.thumb) / axis.travel };
  return { axis, press, positionOf, on, end, isOver };
}
