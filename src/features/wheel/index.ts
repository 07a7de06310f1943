import {
  axisOf,
  beginAction,
  commit,
  type Feature,
  isFixed,
  listen,
  nextValue,
  onOrOff,
  type Slider,
} from '../../core/feature.js';
import { moveTogether, roundBrowserDrag, takeFocusOnClick } from '../../shared/track.js';

export interface WheelOptions {
  /** The mouse wheel moves the slider while it is focused and under the pointer. */
  wheel?: boolean;
}

/** In pixels. A notch of a wheel is about 100 or 120, but on a Mac as little as 4. */
const usualNotch = 110;

/** A trackpad fires many small deltas. This many pixels make one step. */
const trackpadStep = 50;

/** In milliseconds. Trackpad events come faster, so an event after this pause is a wheel notch. */
const notchPause = 100;

/** In milliseconds: how long after the last wheel event we dispatch `change`. */
const restTime = 300;

/** The current wheel gesture. There is only one at a time. */
let turn: { slider: Slider; sum: number; time: number; timer: number } | undefined;

/** Returns the scroll distance: positive for up, or sideways towards the maximum. */
function distanceOf({ input }: Slider, { deltaX, deltaY, shiftKey }: WheelEvent): number {
  const { upright, reversed } = axisOf(input);
  // With Shift held, some browsers report vertical scrolling as horizontal.
  const isSideways = !shiftKey && Math.abs(deltaX) > Math.abs(deltaY);
  if (isSideways) return reversed && !upright ? -deltaX : deltaX;
  return (deltaY || deltaX) * (upright && !reversed ? 1 : -1);
}

function rest() {
  if (!turn) return;
  const { slider, timer } = turn;
  turn = undefined;
  clearTimeout(timer);
  commit(slider.track);
}

function turnBy(slider: Slider, event: WheelEvent) {
  beginAction(rest);
  if (turn?.slider !== slider) rest();
  // Firefox reports pixels only if the deltas are read before `deltaMode`.
  const distance = distanceOf(slider, event);
  const heading = Math.sign(distance);
  if (!heading) return;
  const sum = Math.sign(turn?.sum ?? 0) === heading ? turn!.sum + distance : distance;
  const isStep =
    !turn ||
    event.timeStamp - turn.time > notchPause ||
    event.deltaMode ||
    Math.abs(sum) >= trackpadStep;
  const steps = isStep ? Math.max(1, Math.round(Math.abs(distance) / usualNotch)) : 0;
  clearTimeout(turn?.timer);
  turn = {
    slider,
    sum: isStep ? 0 : sum,
    time: event.timeStamp,
    timer: window.setTimeout(rest, restTime),
  };
  for (let step = 0; step < steps; step++) {
    moveTogether([[slider, nextValue(slider, heading)]], slider.model.glides);
  }
}

function listenForWheel(slider: Slider) {
  const { input, track, undo } = slider;
  function onWheel(event: WheelEvent) {
    // Leave Ctrl+wheel to zoom the page. A trackpad pinch also sets `ctrlKey`.
    if (!input.matches(':focus') || event.ctrlKey || isFixed(slider) || slider.drag) return;
    // Act now, not after the page's listeners: one on the window is passive and cannot stop
    // scrolling.
    if (event.defaultPrevented) return;
    event.preventDefault();
    turnBy(slider, event);
  }
  for (const thumb of track.thumbs) listen(undo, thumb.input, 'wheel', onWheel);
  listen(undo, input, 'blur', rest);
  takeFocusOnClick(slider);
  roundBrowserDrag(slider);
}

const hasWheel = ({ model }: Slider<{ wheel: true }>) => model.settings.wheel;

/** The mouse wheel and the trackpad. */
export const wheel: Feature<{ wheel: true }> = {
  name: 'wheel',
  rules: { wheel: onOrOff },
  attach: ({ thumbs }) => thumbs.filter(hasWheel).forEach(listenForWheel),
};
