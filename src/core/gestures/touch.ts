// Handles a press by a finger or a pen. It may become a scroll, so nothing moves until we know.
import { type Stroke, strokeAfter } from '../../math/stroke.js';
import { afterPage } from '../dom/after-page.js';
import type { Offset } from '../slider/axis.js';
import type { Slider } from '../slider/types.js';
import { startDrag } from './drag.js';
import type { Down } from './pointer.js';

export function dragByTouch(slider: Slider, down: Down) {
  const { input } = slider;
  const { on, end, pull, click, distanceTo } = startDrag(slider, down);
  /** As on a native input, the thumb stays still if the page cancels `touchstart`. */
  let stroke: Stroke | 'cancelled' = 'resting';
  /**
   * If touch events fire, each `pointermove` waits to see whether the page cancels its `touchmove`.
   */
  let hasTouchEvents = false;
  let waiting: Offset | undefined;

  function follow(offset: Offset, shiftKey?: boolean) {
    if (stroke === 'cancelled') return;
    const { along, across } = distanceTo(offset);
    stroke = strokeAfter(stroke, along, across);
    if (stroke === 'dragging') pull(offset, shiftKey);
  }

  function onMove({ offsetX, offsetY, shiftKey }: PointerEvent) {
    // If the last move is still waiting, the page is stopping `touchmove` from reaching us.
    if (waiting) hasTouchEvents = false;
    waiting = hasTouchEvents ? { offsetX, offsetY } : undefined;
    if (!waiting) follow({ offsetX, offsetY }, shiftKey);
  }

  function afterTouch({ type, defaultPrevented }: Event) {
    const offset = waiting;
    waiting = undefined;
    hasTouchEvents = true;
    if (!defaultPrevented) {
      if (offset) follow(offset);
    } else if (type === 'touchstart') stroke = 'cancelled';
    else if (stroke === 'resting') stroke = 'swiping';
  }

  on('pointermove', onMove, input);
  on('touchstart touchmove', (event) => afterPage(event, () => afterTouch(event)), input);
  on('pointerup', () => {
    if (stroke === 'resting') click();
    end();
  });
}
