// What we do for each event on a slider. All of these run before the page's listeners.
import { setAttribute } from '../core/dom/elements.js';
import { axisOf } from '../core/slider/axis.js';
import { writeNatively } from '../core/slider/value.js';
import { stepKind } from '../math/assistive.js';
import { startPress } from './press.js';
import type { Slider } from './slider.js';
import { afterStep, jump, move, setValue } from './value.js';

/** The browser has moved a snapping slider, for a key, a screen reader or a vertical swipe. */
function snapBrowserMove(slider: Slider, found: number) {
  const { value } = slider;
  const { stops, bounds } = slider.model;
  if (slider.press) move(slider, found);
  else if (stops && !slider.isKeyToEnd && stepKind(bounds, value, found)) {
    // One step goes to the next stop, however near or far that is.
    jump(slider, stops[stops.indexOf(value) + Math.sign(found - value)] ?? value);
  } else jump(slider, afterStep(slider, found));
}

function onValueEvent(slider: Slider, event: Event) {
  const { input, model, value, startValue } = slider;
  const found = Number(input.value);
  const isChange = event.type === 'change';
  // Chromium sets the value at the first touch, even one that turns into a scroll.
  const isUnwanted = slider.isPressOurs && (slider.press || slider.touch);
  // If the page interrupts a drag, we send its `change`. The browser may still send one later.
  const isRepeat = isChange && found === value && startValue === undefined;
  if (event.isTrusted && (isUnwanted || isRepeat || model.snaps)) {
    // We send the events ourselves, so that the page sees only legal values.
    event.stopImmediatePropagation();
    writeNatively(input, value);
    if (!isUnwanted && found !== value) snapBrowserMove(slider, found);
    return;
  }
  if (event.isTrusted) slider.startValue = isChange ? undefined : (startValue ?? value);
  if (found !== value) setValue(slider);
}

/* eslint-disable detent/browser-support -- Safari on a Mac sends no touch events */
function onTouchEnd(slider: Slider, { targetTouches }: TouchEvent) {
  // The browser's own events for this touch are still to come.
  if (!targetTouches.length) setTimeout(() => (slider.touch = undefined));
}
/* eslint-enable detent/browser-support */

const allowFocusRing = ({ input }: Slider) => setAttribute(input, 'data-detent-pointed', false);

const rightToLeftHeadings: Record<string, number> = { ArrowLeft: 1, ArrowRight: -1 };

/** From right to left, WebKit would move the thumb against the arrow. */
function onKeyDown(slider: Slider, event: KeyboardEvent) {
  allowFocusRing(slider);
  // A touch on an input that was removed meanwhile ends where we cannot hear it.
  slider.touch = undefined;
  slider.isKeyToEnd = event.key === 'Home' || event.key === 'End';
  const heading = rightToLeftHeadings[event.key];
  if (!heading || event.altKey || event.metaKey || !axisOf(slider.input).reversed) return;
  event.preventDefault();
  const { min, max, step } = slider.model.bounds;
  jump(slider, afterStep(slider, slider.value + heading * (step || (max - min) / 100)));
}

export const listeners: Record<string, (slider: Slider, event: never) => unknown> = {
  input: onValueEvent,
  change: onValueEvent,
  pointerdown: startPress,
  // This stops the browser's own drag, also in the `mousedown` that it makes of a tap.
  mousedown({ isPressOurs }, event: Event) {
    if (isPressOurs) event.preventDefault();
  },
  touchstart: (slider, event: Event) => (slider.touch = event),
  touchend: onTouchEnd,
  touchcancel: onTouchEnd,
  keydown: onKeyDown,
  focusout: allowFocusRing,
};
