// The browser moves a plain slider. A snapping one we move, and send its events ourselves.
import { emit } from '../core/slider/value.js';
import { clamp } from '../math/numbers.js';
import { axisOf, focusByPointer } from './scale.js';
import type { Slider } from './slider.js';
import { afterStep, glide, jump, move, settle } from './value.js';

/** Hears `input` and `change` before the page does, so that the page sees only legal values. */
function onChange(slider: Slider, event: Event) {
  if (!slider.model.snaps || !event.isTrusted) return settle(slider);
  event.stopImmediatePropagation();
  // Unless it is pressed, a key or a screen reader has stepped it.
  if (slider.press) settle(slider, slider.value);
  else jump(slider, afterStep(slider));
}

/** Where a pointer is on the track, from 0 to 1. */
function positionOf({ input }: Slider, { offsetX }: PointerEvent) {
  const { thumb, travel, sign } = axisOf(input);
  return 0.5 + sign * ((offsetX - thumb / 2) / travel - 0.5);
}

function onDown(slider: Slider, event: PointerEvent) {
  const { input, model } = slider;
  if (event.button || !event.isTrusted || input.matches(':disabled')) return;
  const { thumb, travel } = axisOf(input);
  const distance = positionOf(slider, event) - slider.position;
  const isOnThumb = Math.abs(distance) * travel <= thumb / 2 + 1;
  slider.press = { start: slider.value, offset: isOnThumb ? distance : 0 };
  input.toggleAttribute('data-range-dragging', true);
  if (!model.snaps) return;
  input.setPointerCapture(event.pointerId);
  focusByPointer(input);
  glide(slider);
  // A finger may be about to scroll.
  if (event.pointerType !== 'touch') follow(slider, event);
}

/** Brings the value of a snapping slider to the pointer, or back if the browser has taken that away. */
function follow(slider: Slider, event: PointerEvent) {
  const { press, model } = slider;
  if (!press || !model.snaps || slider.input.matches(':disabled')) return;
  const position = clamp(positionOf(slider, event) - press.offset, 0, 1);
  if (event.type === 'pointermove') slider.held = position;
  move(slider, event.type === 'pointercancel' ? press.start : model.curve.toValue(position));
}

function onUp(slider: Slider, event: PointerEvent) {
  if (event.type !== 'pointermove') follow(slider, event);
  // The browser's own events for this press are still to come.
  setTimeout(() => {
    const { input, model, press, value } = slider;
    slider.press = undefined;
    input.toggleAttribute('data-range-dragging', false);
    if (!press || !model.snaps) return;
    glide(slider);
    if (value !== press.start) emit(slider, 'change');
  });
}

function onKey(slider: Slider, event: KeyboardEvent) {
  const {
    input,
    model: { bounds },
    value,
  } = slider;
  const heading = { ArrowLeft: 1, ArrowRight: -1 }[event.key];
  input.toggleAttribute('data-detent-pointed', false);
  // From right to left, WebKit would move the thumb against the arrow.
  if (!heading || axisOf(input).sign > 0 || event.altKey || event.metaKey) return;
  event.preventDefault();
  jump(
    slider,
    afterStep(slider, value + heading * (bounds.step || (bounds.max - bounds.min) / 100)),
  );
}

export const listeners: Record<string, (slider: Slider, event: never) => unknown> = {
  input: onChange,
  change: onChange,
  pointerdown: onDown,
  // With no button down, it went up where we could not hear it.
  pointermove: (slider, event: PointerEvent) =>
    slider.press && (event.buttons ? follow : onUp)(slider, event),
  pointerup: onUp,
  pointercancel: onUp,
  keydown: onKey,
  focusout: ({ input }) => input.toggleAttribute('data-detent-pointed', false),
  // This stops the browser's own drag, also in the `mousedown` that it makes of a tap.
  mousedown: ({ model }, event: Event) => model.snaps && event.preventDefault(),
};
