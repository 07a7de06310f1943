// Tracks one pointer from press to release. We move the thumb for touch and on a snapping slider.
// Otherwise the browser does.
import { setAttribute } from '../core/dom/elements.js';
import { listen, type Steps, undoAll } from '../core/dom/undo.js';
import { fingerReach, focusByPointer, mouseReach } from '../core/gestures/pointer.js';
import { axisOf, positionAt, zoomOf } from '../core/slider/axis.js';
import { clamp } from '../math/numbers.js';
import { type Stroke, strokeAfter } from '../math/stroke.js';
import type { Slider } from './slider.js';
import { commit, glide, holdThumb, move } from './value.js';

/**
 * CSS can make a slider vertical in several ways, so check its shape. A vertical swipe is then a
 * drag, not a scroll.
 */
function isVertical(input: Element): boolean {
  const { width, height } = input.getBoundingClientRect();
  return height > width;
}

export function startPress(slider: Slider, down: PointerEvent) {
  const { input, model } = slider;
  if (down.button || !down.isTrusted || slider.press || input.matches(':disabled')) return;
  const isMouse = down.pointerType === 'mouse';
  const isOurs = isMouse ? model.snaps : !isVertical(input);
  const axis = axisOf(input);
  const zoom = zoomOf(input);
  const start = positionAt(down, axis, zoom);
  const reach = isMouse ? mouseReach(axis.thumb) : fingerReach(axis.thumb);
  const isOnThumb = Math.abs(start - slider.position) * axis.travel <= reach;
  // A press on the thumb keeps its offset, so that the thumb does not jump under the pointer.
  const grabOffset = isOnThumb ? start - slider.position : 0;
  const listeners: Steps = [];
  let stroke: Stroke = isMouse ? 'dragging' : 'resting';

  const moveTo = (position: number) => move(slider, slider.model.curve.toValue(position));

  function takeHold() {
    setAttribute(input, 'data-range-dragging', true);
    if (isOurs) focusByPointer(input);
  }

  function click() {
    takeHold();
    if (!slider.isPressOurs || isOnThumb) return;
    glide(slider);
    moveTo(clamp(start, 0, 1));
  }

  function drag(event: PointerEvent) {
    if (event.pointerId !== down.pointerId || !slider.isPressOurs) return;
    stroke = strokeAfter(
      stroke,
      Math.abs(event.clientX - down.clientX),
      Math.abs(event.clientY - down.clientY),
    );
    if (stroke !== 'dragging') return;
    // The page may have resized the track since the press.
    const position = clamp(positionAt(event, axisOf(input), zoom) - grabOffset, 0, 1);
    takeHold();
    if (model.snaps) holdThumb(slider, position);
    moveTo(position);
  }

  function end() {
    if (!listeners.length) return;
    undoAll(listeners);
    slider.press = undefined;
    setAttribute(input, 'data-range-dragging', false);
    glide(slider);
    commit(slider);
  }

  function onPointer(event: PointerEvent) {
    if (event.pointerId !== down.pointerId) return;
    // We lose pointer capture if the page moves the input in the DOM or captures the pointer
    // itself.
    if (event.type === 'pointermove')
      slider.isPressOurs &&= input.hasPointerCapture(down.pointerId);
    const isInterrupted = !input.offsetWidth || slider.touch?.defaultPrevented;
    if (event.type === 'pointerup') {
      if (stroke === 'resting' && !isInterrupted) click();
      // Wait, because the browser's `input` and `change` for this press may still follow.
      setTimeout(end);
    } else if (event.type === 'pointercancel' || !event.buttons || isInterrupted) end();
  }

  slider.startValue = undefined;
  slider.press = { end };
  slider.isPressOurs = isOurs;
  listen(listeners, window, 'pointermove pointerup pointercancel', onPointer);
  // Only in a listener on the input are the offsets relative to it, even inside a shadow root.
  listen(listeners, input, 'pointermove', drag);
  // As on a native input, `change` comes before `click`.
  listen(listeners, input, 'click', end);
  listen(listeners, window, 'blur', ({ target }: Event) => {
    if (target === window) end();
  });
  if (isOurs) input.setPointerCapture(down.pointerId);
  if (isMouse) click();
}
