// The small script's event handlers. All of them run before the page's listeners.
import { setAttribute } from '../core/dom/elements.js';
import { axisOf } from '../core/slider/axis.js';
import { writeNatively } from '../core/slider/value.js';
import { stepKind } from '../math/assistive.js';
import { startPress } from './press.js';
import type { Slider } from './slider.js';
import { afterStep, jump, move, setValue } from './value.js';

/**
 * Snaps a move that the browser made for a key, a screen reader or a swipe on a vertical slider.
 */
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
  // Chromium sets the value at `touchstart`, even if the touch becomes a scroll.
  const isUnwanted = slider.isPressOurs && (slider.press || slider.touch);
  // If the page interrupts a drag, we dispatch `change`. The browser may still fire a second one
  // later.
  const isRepeat = isChange && found === value && startValue === undefined;
  if (event.isTrusted && (isUnwanted || isRepeat || model.snaps)) {
    // We dispatch the events ourselves, so that the page sees only allowed values.
    event.stopImmediatePropagation();
    writeNatively(input, value);
    if (!isUnwanted && found !== value) snapBrowserMove(slider, found);
    return;
  }
  if (event.isTrusted) slider.startValue = isChange ? undefined : (startValue ?? value);
  // On `change`, also replace what the page's `input` listener wrote to a formatted output.
  if (found !== value || isChange) setValue(slider);
}

/* eslint-disable detent/browser-support -- Safari on a Mac sends no touch events */
function onTouchEnd(slider: Slider, { targetTouches }: TouchEvent) {
  // Wait, because the browser's `input` and `change` for this touch may still follow.
  if (!targetTouches.length) setTimeout(() => (slider.touch = undefined));
}
/* eslint-enable detent/browser-support */

const allowFocusRing = ({ input }: Slider) => setAttribute(input, 'data-detent-pointed', false);

const rightToLeftHeadings: Record<string, number> = { ArrowLeft: 1, ArrowRight: -1 };

/**
 * Handles Left and Right on a right-to-left track, where WebKit would move the thumb the wrong way.
 */
function onKeyDown(slider: Slider, event: KeyboardEvent) {
  allowFocusRing(slider);
  // If the input was removed during a touch, we never got its `touchend`.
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
  // Prevent the native drag, also for the `mousedown` that the browser fires after a tap.
  mousedown({ isPressOurs }, event: Event) {
    if (isPressOurs) event.preventDefault();
  },
  touchstart: (slider, event: Event) => (slider.touch = event),
  touchend: onTouchEnd,
  touchcancel: onTouchEnd,
  keydown: onKeyDown,
  focusout: allowFocusRing,
};
