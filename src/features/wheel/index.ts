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
  /** While the slider has the focus, the wheel over it moves it. */
  wheel?: boolean;
}

/** In pixels. A notch of a wheel is about 100 or 120, but on a Mac as little as 4. */
const usualNotch = 110;

/** A trackpad sends many small moves, of which this many pixels make a step. */
const trackpadStep = 50;

/** In milliseconds: a trackpad's moves come sooner than this, so an event after such a pause is a notch. */
const notchPause = 100;

/** In milliseconds: after this long with no turn, the person has finished. */
const restTime = 300;

/** The turn that is under way. A person makes one at a time. */
let turn: { slider: Slider; sum: number; time: number; timer: number } | undefined;

/** Up is more, and so is the way along a lying track that leads to its maximum. */
function distanceOf({ input }: Slider, { deltaX, deltaY, shiftKey }: WheelEvent): number {
  const { upright, reversed } = axisOf(input);
  // With Shift, some browsers tell of an ordinary turn as a sideways one.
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
  // Firefox gives pixels only if they are read before the mode.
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

function hearWheel(slider: Slider) {
  const { input, track, undo } = slider;
  function onWheel(event: WheelEvent) {
    // With Control the wheel zooms, and so does a pinch.
    if (!input.matches(':focus') || event.ctrlKey || isFixed(slider) || slider.drag) return;
    // A listener on the window could not cancel the scroll, so this does not wait for the page.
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
  attach: ({ thumbs }) => thumbs.filter(hasWheel).forEach(hearWheel),
};
