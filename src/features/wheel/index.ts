import {
  axisOf,
  commit,
  type Feature,
  isFixed,
  keep,
  listen,
  onOrOff,
  type Slider,
} from '../../core/feature.js';
import { nudge } from '../../shared/nudge.js';

export interface WheelOptions {
  /** While the slider has the focus, the wheel over it moves it. */
  wheel?: boolean;
}

/** In pixels. A notch of a wheel is about 100 or 120, and a trackpad sends many small moves. */
const leastNotch = 50;
const usualNotch = 110;

/** In milliseconds: after this long with no turn, the person has finished. */
const restTime = 300;

/** Up is more, and so is the way along a lying track that leads to its maximum. */
function distanceOf({ input }: Slider, { deltaX, deltaY }: WheelEvent): number {
  const { upright, reversed } = axisOf(input);
  if (Math.abs(deltaX) > Math.abs(deltaY)) return reversed && !upright ? -deltaX : deltaX;
  return upright && !reversed ? deltaY : -deltaY;
}

/** It outlasts a refresh, which an app may cause at every step. */
function createWheel(slider: Slider) {
  let sum = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function rest() {
    if (timer && !slider.drag) commit(slider.track);
    remove();
  }

  function remove() {
    clearTimeout(timer);
    timer = undefined;
    sum = 0;
  }

  function turn(event: WheelEvent) {
    // Firefox gives pixels only if they are read before the mode.
    const distance = distanceOf(slider, event);
    const heading = Math.sign(distance);
    sum = Math.sign(sum) === heading ? sum + distance : distance;
    let steps = Math.floor(Math.abs(sum) / leastNotch);
    if (event.deltaMode) steps = Math.abs(heading);
    else if (Math.abs(distance) >= leastNotch)
      steps = Math.max(1, Math.round(Math.abs(distance) / usualNotch));
    if (steps) sum = 0;
    clearTimeout(timer);
    timer = setTimeout(rest, restTime);
    while (steps--) nudge(slider, heading);
  }

  return { turn, rest, remove };
}

function hearWheel(slider: Slider) {
  const { input, track, undo } = slider;
  const { turn, rest } = keep(slider, 'wheel', () => createWheel(slider));
  function onWheel(event: WheelEvent) {
    // With Control the wheel zooms, and so does a pinch.
    if (!input.matches(':focus') || event.ctrlKey || isFixed(slider) || slider.drag) return;
    // A listener on the window could not cancel the scroll, so this does not wait for the page.
    if (event.defaultPrevented) return;
    event.preventDefault();
    turn(event);
  }
  for (const thumb of track.thumbs) listen(undo, thumb.input, 'wheel', onWheel);
  listen(undo, input, 'blur', rest);
}

const hasWheel = ({ model }: Slider<{ wheel: true }>) => model.settings.wheel;

/** The mouse wheel and the trackpad. */
export const wheel: Feature<{ wheel: true }> = {
  name: 'wheel',
  rules: { wheel: onOrOff },
  attach: ({ thumbs }) => thumbs.filter(hasWheel).forEach(hearWheel),
};
