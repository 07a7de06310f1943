// A press by a finger or a pen. It may be the start of a scroll, so nothing moves until that is known.
import { afterPage } from '../dom/after-page.js';
import type { Offset } from '../slider/axis.js';
import type { Slider } from '../slider/types.js';
import { startDrag } from './drag.js';
import type { Down } from './pointer.js';

type Stroke =
  /** The finger has hardly moved, so lifting it is a tap. */
  | 'resting'
  /** It is no tap, and has not gone along the track yet. */
  | 'swiping'
  | 'dragging'
  /** The page has cancelled the `touchstart`, which holds the thumb as on a bare input. */
  | 'cancelled';

/** In pixels: how far a finger goes along the track before it drags. */
const slop = 6;

/** In pixels: how far across the track a tap may slip. */
const tapSlop = 12;

export function dragByTouch(slider: Slider, down: Down) {
  const { input } = slider;
  const { on, end, pull, click, distanceTo } = startDrag(slider, down);
  let stroke: Stroke = 'resting';
  /** Where touch events come, a move waits for the page's word on the `touchmove` that follows it. */
  let hasTouchEvents = false;
  let waiting: Offset | undefined;

  function follow(offset: Offset, shiftKey?: boolean) {
    if (stroke === 'cancelled') return;
    const { along, across } = distanceTo(offset);
    if (along > Math.max(slop, across)) stroke = 'dragging';
    // An iPhone does not cancel a touch that began on the thumb, wherever it goes.
    else if (stroke === 'resting' && across > tapSlop) stroke = 'swiping';
    if (stroke === 'dragging') pull(offset, shiftKey);
  }

  function onMove({ offsetX, offsetY, shiftKey }: PointerEvent) {
    // If the last move is still waiting, no `touchmove` is getting through to us.
    if (waiting) hasTouchEvents = false;
    if (hasTouchEvents) waiting = { offsetX, offsetY };
    else follow({ offsetX, offsetY }, shiftKey);
  }

  function afterTouch({ type, defaultPrevented }: Event) {
    const offset = waiting;
    waiting = undefined;
    hasTouchEvents = true;
    if (!defaultPrevented) return offset && follow(offset);
    if (type === 'touchstart') stroke = 'cancelled';
    else if (stroke === 'resting') stroke = 'swiping';
  }

  on('pointermove', onMove, input);
  on('touchstart touchmove', (event) => afterPage(event, () => afterTouch(event)), input);
  on('pointerup', () => {
    if (stroke === 'resting') click();
    end();
  });
}
