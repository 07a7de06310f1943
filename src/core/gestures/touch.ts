// A press by a finger or a pen. It may be the start of a scroll, so nothing moves until that is known.
import { type Stroke, strokeAfter } from '../../math/stroke.js';
import { afterPage } from '../dom/after-page.js';
import type { Offset } from '../slider/axis.js';
import type { Slider } from '../slider/types.js';
import { startDrag } from './drag.js';
import type { Down } from './pointer.js';

export function dragByTouch(slider: Slider, down: Down) {
  const { input } = slider;
  const { on, end, pull, click, distanceTo } = startDrag(slider, down);
  /** A page that cancels the `touchstart` holds the thumb still, as on a bare input. */
  let stroke: Stroke | 'cancelled' = 'resting';
  /** Where touch events come, a move waits for the page's word on the `touchmove` that follows it. */
  let hasTouchEvents = false;
  let waiting: Offset | undefined;

  function follow(offset: Offset, shiftKey?: boolean) {
    if (stroke === 'cancelled') return;
    const { along, across } = distanceTo(offset);
    stroke = strokeAfter(stroke, along, across);
    if (stroke === 'dragging') pull(offset, shiftKey);
  }

  function onMove({ offsetX, offsetY, shiftKey }: PointerEvent) {
    // If the last move is still waiting, no `touchmove` is getting through to us.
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
