// Follows one press from start to end. A mouse on a plain slider is left to the browser.
import { afterPage } from '../dom/after-page.js';
import { setAttribute } from '../dom/elements.js';
import { listen, type Steps, undoAll } from '../dom/undo.js';
import { axisOf, type Offset, positionAt, zoomOf } from '../slider/axis.js';
import { advance } from '../slider/gesture.js';
import { startGlide } from '../slider/glide.js';
import { paint } from '../slider/paint.js';
import type { Grip, Slider } from '../slider/types.js';
import { commit, isFixed, move } from '../slider/value.js';
import { reportDrag } from './native-changes.js';

/** A copy of a `pointerdown`, whose own offsets last only while it is being dispatched. */
export type Down = Offset &
  Pick<PointerEvent, 'clientX' | 'clientY' | 'pointerId' | 'pointerType' | 'isTrusted'>;

/** How far from its centre a mouse takes hold of a thumb of this width. */
export const mouseReach = (thumb: number) => thumb / 2 + 1;

/** The keyboard's focus ring stays off from a press until the next key. */
export function focusByPointer(input: HTMLInputElement) {
  setAttribute(input, 'data-detent-pointed', true);
  input.focus({ preventScroll: true });
}

function letGo(slider: Slider) {
  slider.endDrag = undefined;
  setAttribute(slider.input, 'data-range-dragging');
  if (slider.held !== undefined) {
    slider.held = undefined;
    startGlide(slider);
  }
  paint(slider);
}

export function followPress(pressed: Slider, down: Down) {
  const { input } = pressed;
  if (pressed.peers.some((peer) => peer.endDrag)) return;
  if (pressed.peers.every(isFixed)) return focusByPointer(input);

  const isMouse = down.pointerType === 'mouse';
  const isOurs = pressed.managed || !isMouse;
  const axis = axisOf(input);
  const { thumb, travel } = axis;
  const zoom = zoomOf(input);
  const start = positionAt(down, axis, zoom);
  const radius = (isMouse ? mouseReach(thumb) : Math.max(thumb / 2, 16)) / travel;
  const listeners: Steps = [];
  let grip: Grip | undefined;
  let isDrag = false;
  /** How far the pointer has gone, and how much of that a fine drag has left out, in track lengths. */
  let distance = 0;
  let lost = 0;
  let gain = 1;
  /** For a finger: its last move, which waits for the page's word on the `touchmove` that follows. */
  let waiting: Offset | undefined;
  let hasTouchEvents = false;
  let isTouchCancelled = false;

  function hold(slider: Slider) {
    grip!.slider = slider;
    slider.endDrag = end;
    setAttribute(slider.input, 'data-range-dragging', true);
    if (isOurs) focusByPointer(slider.input);
  }

  function moveTo(position: number) {
    for (let next; isDrag && (next = grip!.passOn?.(position));) {
      grip!.slider.held = undefined;
      letGo(grip!.slider);
      hold(next);
    }
    const { slider, constrain } = grip!;
    const wanted = slider.aim(position, travel / gain, isDrag && !constrain);
    move(slider, (constrain ?? slider.constrain)(wanted), { glide: !isDrag && slider.managed });
    if (isDrag) reportDrag(slider);
  }

  function takeHold(heading?: number) {
    grip = pressed.grip({ position: start, radius, heading });
    if (!grip) return;
    const { slider } = grip;
    hold(slider);
    const isOnThumb = Boolean(grip.offset) || (start === slider.position && !slider.blank);
    // Firefox would move a thumb that is pressed off its centre.
    if (!isOurs) advance(slider, isOnThumb ? 'guard' : 'unguard');
    else if (isOnThumb || heading) paint(slider);
    else moveTo(start);
  }

  function end() {
    if (!listeners.length) return;
    undoAll(listeners);
    pressed.endDrag = undefined;
    if (!grip) return;
    letGo(grip.slider);
    if (isOurs) commit(grip.slider);
    else setTimeout(() => advance(pressed, 'unguard'));
  }

  function dragTo(offset: Offset) {
    const gone = positionAt(offset, axis, zoom) - start - distance;
    distance += gone;
    lost += gone * (1 - gain);
    const drift = axis.upright ? offset.offsetX - down.offsetX : offset.offsetY - down.offsetY;
    // A finger may be starting to scroll, and a click may wobble.
    const slop = isMouse ? (grip?.offset ? 0 : 2) : Math.max(6, Math.abs(drift));
    isDrag ||= Math.abs(distance) * travel > slop;
    if (!isDrag) return;
    if (!grip) takeHold(Math.sign(distance));
    if (grip) moveTo(start + distance - lost - grip.offset);
  }

  function onMove(event: PointerEvent) {
    // The button went up where we could not hear it.
    if ((isMouse && !event.buttons) || (grip && isFixed(grip.slider))) return end();
    const hasMoved = event.clientX !== down.clientX || event.clientY !== down.clientY;
    if (!isOurs && hasMoved) advance(pressed, 'unguard');
    if (!isOurs || event.target !== input) return;
    gain = event.shiftKey ? (grip?.slider ?? pressed).shiftGain : 1;
    const offset = { offsetX: event.offsetX, offsetY: event.offsetY };
    // If the last move is still waiting, no `touchmove` is getting through to us.
    if (waiting) hasTouchEvents = false;
    if (hasTouchEvents) waiting = offset;
    else if (!isTouchCancelled) dragTo(offset);
  }

  function afterTouch({ type, defaultPrevented }: Event) {
    const offset = waiting;
    waiting = undefined;
    hasTouchEvents = true;
    if (type === 'touchstart') isTouchCancelled ||= defaultPrevented;
    // The release of a swipe that the page has cancelled is no tap.
    else if (defaultPrevented) isDrag = true;
    else if (offset && !isTouchCancelled && listeners.length) dragTo(offset);
  }

  function onUp() {
    if (!grip && !isDrag && !isTouchCancelled) takeHold(0);
    // As on a bare input, `change` follows `mouseup`. The timer is for when none comes.
    if (isMouse && isOurs) setTimeout(end);
    else end();
  }

  const view = input.ownerDocument.defaultView!;
  const onPointer = (target: EventTarget, type: string, listener: (event: PointerEvent) => void) =>
    listen(listeners, target, type, (event: PointerEvent) => {
      if (event.pointerId === down.pointerId) listener(event);
    });
  onPointer(isOurs ? input : view, 'pointermove', onMove);
  onPointer(view, 'pointercancel', end);
  onPointer(view, 'pointerup', onUp);
  listen(
    listeners,
    view,
    'blur',
    ({ eventPhase }: Event) => eventPhase === Event.AT_TARGET && end(),
  );
  if (isMouse) listen(listeners, view, 'mouseup', (event: Event) => afterPage(event, end));
  listen(listeners, input, 'touchstart touchmove', (event: Event) =>
    afterPage(event, () => afterTouch(event)),
  );
  pressed.endDrag = end;
  if (isOurs && down.isTrusted) input.setPointerCapture(down.pointerId);
  if (isMouse) takeHold();
}
