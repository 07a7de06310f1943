import { clamp } from '../math/numbers.js';
import { axisOf, focusByPointer, zoomOf } from './axis.js';
import { setAttribute } from './dom.js';
import { startGlide, stopGlide } from './glide.js';
import { reportDrag } from './native.js';
import { paint } from './paint.js';
import type { Grip, Press, Slider } from './types.js';
import { commit, isFixed, move, valueNear } from './value.js';

/** A press on the thumb keeps its offset, so that the thumb does not jump under the pointer. */
export function gripOn(slider: Slider, { position, radius }: Press): Grip {
  const offset = position - slider.position;
  return { slider, offset: Math.abs(offset) <= radius && !slider.blank ? offset : 0 };
}

/** Moves the gripped thumb to a position. `isDrag` draws a snapping thumb there, off its value. */
function follow(grip: Grip, position: number, travel: number, isDrag: boolean) {
  const { slider, constrain = slider.constrain } = grip;
  const { settings, curve, marks, peers } = slider;
  let wanted = valueNear(slider, position, 0.5 / travel);
  let drawn = position;

  let catchment = (settings.magnet ?? 0) / travel;
  for (const { value } of catchment ? marks : []) {
    const markPosition = curve.toPosition(value);
    const distance = Math.abs(markPosition - position);
    if (distance <= catchment) [wanted, drawn, catchment] = [value, markPosition, distance];
  }

  if (isDrag && settings.snap !== undefined && !grip.constrain) {
    const index = peers.indexOf(slider);
    // A neighbour stops the thumb; the last stop does not, short of the end of the track.
    const limit = (end: number) => {
      const value = constrain(end)[index]!;
      return curve.toPosition(value === slider.grid(end) ? end : value);
    };
    slider.held = clamp(drawn, limit(slider.bounds.min), limit(slider.bounds.max));
    stopGlide(slider);
  }
  move(slider, constrain(wanted), { glide: !isDrag && slider.managed });
  if (isDrag) reportDrag(slider);
}

/** Follows one press from start to end. A mouse on a plain slider is left to the browser. */
export function onPointerDown(pressed: Slider, down: PointerEvent) {
  const { input } = pressed;
  const isMouse = down.pointerType === 'mouse';
  const isOurs = pressed.managed || !isMouse;
  if (down.button || pressed.peers.some((peer) => peer.endDrag)) return;
  if (isOurs) down.preventDefault();
  if (pressed.peers.every(isFixed)) return focusByPointer(input);

  const { upright, reversed, thumb, travel } = axisOf(input);
  const zoom = zoomOf(input);
  // Offsets are along the input's own sides, whatever has scrolled, scaled or turned it.
  const positionOf = (event: PointerEvent) => {
    const share = ((upright ? event.offsetY : event.offsetX) / zoom - thumb / 2) / travel;
    return reversed ? 1 - share : share;
  };
  const start = positionOf(down);
  const radius = (isMouse ? thumb / 2 + 1 : Math.max(thumb / 2, 16)) / travel;
  const stop = new AbortController();
  let grip: Grip | undefined;
  let isDrag = false;

  function takeHold(heading?: number) {
    grip = pressed.grip({ position: start, radius, heading });
    if (!grip) return;
    const { slider } = grip;
    slider.endDrag = end;
    setAttribute(slider.input, 'data-range-dragging', true);
    const isOnThumb = Boolean(grip.offset) || (start === slider.position && !slider.blank);
    // Firefox would move a thumb that is pressed off its centre.
    if (!isOurs) return void (slider.muted = isOnThumb);
    focusByPointer(slider.input);
    if (isOnThumb || heading) paint(slider);
    else follow(grip, start, travel, false);
  }

  function end() {
    stop.abort();
    pressed.endDrag = undefined;
    if (!grip) return;
    const { slider } = grip;
    slider.endDrag = undefined;
    setAttribute(slider.input, 'data-range-dragging');
    if (slider.held !== undefined) {
      slider.held = undefined;
      startGlide(slider);
    }
    paint(slider);
    if (isOurs) commit(slider);
    else setTimeout(() => (slider.muted = false));
  }

  function onMove(event: PointerEvent) {
    // The button went up where we could not hear it.
    if ((isMouse && !event.buttons) || (grip && isFixed(grip.slider))) return end();
    if (!isOurs) pressed.muted &&= event.clientX === down.clientX && event.clientY === down.clientY;
    if (!isOurs || event.target !== input) return;
    const distance = positionOf(event) - start;
    const drift = upright ? event.offsetX - downX : event.offsetY - downY;
    // A finger may be starting to scroll, and a click may wobble.
    const slop = isMouse ? (grip?.offset ? 0 : 2) : Math.max(6, Math.abs(drift));
    isDrag ||= Math.abs(distance) * travel > slop;
    if (!isDrag) return;
    if (!grip) takeHold(Math.sign(distance));
    if (grip) follow(grip, start + distance - grip.offset, travel, true);
  }

  const { offsetX: downX, offsetY: downY } = down;
  const on = (target: EventTarget, type: string, listener: (event: PointerEvent) => void) => {
    const ifOurPointer = (event: Event) => {
      if ((event as PointerEvent).pointerId === down.pointerId) listener(event as PointerEvent);
    };
    target.addEventListener(type, ifOurPointer, { signal: stop.signal, capture: true });
  };
  const view = input.ownerDocument.defaultView!;
  on(isOurs ? input : view, 'pointermove', onMove);
  on(view, 'pointercancel', end);
  on(view, 'pointerup', () => {
    if (!grip && !isDrag) takeHold(0);
    end();
  });
  view.addEventListener('blur', end, { signal: stop.signal });
  pressed.endDrag = end;
  if (isOurs && down.isTrusted) input.setPointerCapture(down.pointerId);
  if (isMouse) takeHold();
}
