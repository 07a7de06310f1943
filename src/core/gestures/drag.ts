// Moves a thumb with a pointer. mouse.ts and touch.ts decide when a press grabs a thumb and when it
// drags.
import { setAttribute } from '../dom/elements.js';
import type { Offset } from '../slider/axis.js';
import { isOnThumb } from '../slider/build.js';
import { startGlide } from '../slider/glide.js';
import { isManaged } from '../slider/managed.js';
import { paint } from '../slider/paint.js';
import type { Grip, Slider } from '../slider/types.js';
import { beginAction, commit, constrain, isFixed, move } from '../slider/value.js';
import { type Down, focusByPointer, followPointer, reportDrag } from './pointer.js';

function dropThumb(slider: Slider) {
  slider.drag = undefined;
  setAttribute(slider.input, 'data-range-dragging');
  if (slider.held !== undefined) {
    slider.held = undefined;
    startGlide(slider);
  }
  paint(slider.track);
}

function aimAt(grip: Grip, position: number, travel: number, isDrag: boolean) {
  const { slider } = grip;
  const wanted = slider.model.aim(slider, position, travel, isDrag && !grip.constrain);
  const values = grip.constrain?.(wanted) ?? constrain(slider, wanted);
  move(slider, values, { glide: !isDrag && isManaged(slider) });
}

export function startDrag(pressed: Slider, down: Down) {
  let grip: Grip | undefined;
  const { axis, press, positionOf, on, end, isOver } = followPointer(pressed, down, () => {
    if (!grip) return;
    dropThumb(grip.slider);
    commit(grip.slider.track);
  });
  let lastPosition = press.position;

  function hold(slider: Slider) {
    slider.drag = { end };
    setAttribute(slider.input, 'data-range-dragging', true);
    focusByPointer(slider.input);
  }

  /**
   * Grabs a thumb and, for a click on the track, moves it to the pointer. Returns true if the press
   * was on the thumb.
   */
  function takeHold(heading?: number): boolean {
    beginAction();
    grip = pressed.track.grip({ ...press, heading });
    if (!grip) return false;
    const { slider } = grip;
    hold(slider);
    const isHeld = isOnThumb(slider, press) && !slider.blank;
    if (isHeld || heading) paint(slider.track);
    else aimAt(grip, press.position, axis.travel, false);
    return isHeld;
  }

  function pull(offset: Offset, shiftKey = false) {
    const [from, to] = [lastPosition, positionOf(offset)];
    if (grip && isFixed(grip.slider)) end();
    if (isOver()) return;
    if (!grip) takeHold(Math.sign(to - press.position));
    if (!grip) return;
    lastPosition = to;
    const speed = grip.slider.model.slow?.(grip, { from, to, shiftKey }) ?? 1;
    const position = to - grip.offset;
    for (let next = grip.passOn?.(position); next; next = grip.passOn?.(position)) {
      grip.slider.held = undefined;
      dropThumb(grip.slider);
      grip.slider = next;
      hold(next);
    }
    aimAt(grip, position, axis.travel / speed, true);
    reportDrag(grip.slider);
  }

  if (down.isTrusted) pressed.input.setPointerCapture(down.pointerId);
  return {
    on,
    end,
    takeHold,
    pull,
    /** Grabs the nearest thumb, if the press has not grabbed one yet. */
    click: () => {
      if (!grip) takeHold(0);
    },
    /** How many pixels the pointer has moved along the track, and across it. */
    distanceTo: (offset: Offset) => ({
      along: Math.abs(positionOf(offset) - press.position) * axis.travel,
      across: Math.abs(
        axis.upright ? offset.offsetX - down.offsetX : offset.offsetY - down.offsetY,
      ),
    }),
  };
}
