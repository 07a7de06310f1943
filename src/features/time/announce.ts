// Chromium and WebKit give assistive technology a slider's value as a 32-bit float. At today's
// timestamps those are over two minutes apart, so they cannot tell one minute from the next.
import { setAttribute, type Slider } from '../../core/feature.js';

/**
 * Chromium tells of a change only if that float differs. So where it would not, we report the float
 * on the other side of the value. What is spoken is the value text, which is exact.
 */
function announceEveryStep(slider: Slider, grain: number) {
  const { input } = slider;
  let shown: number | undefined;
  let reported: number | undefined;
  slider.track.painters.push(() => {
    const { value } = slider;
    if (value === shown) return;
    const nearest = Math.fround(value);
    reported = nearest === reported ? nearest + (value < nearest ? -grain : grain) : nearest;
    shown = value;
    setAttribute(input, 'aria-valuenow', String(reported));
  });
  slider.undo.push(() => setAttribute(input, 'aria-valuenow'));
}

/** WebKit would add the step to that float, and stick. With no `step` it moves by a twentieth. */
function hideStep(slider: Slider) {
  const { input, undo } = slider;
  const { step } = input;
  setAttribute(input, 'step');
  undo.push(() => input.hasAttribute('step') || setAttribute(input, 'step', step));
}

export function helpScreenReaders(slider: Slider) {
  const { bounds } = slider.model;
  const { min, max } = slider.track;
  const { userAgent } = navigator;
  const grain = 2 ** (Math.floor(Math.log2(Math.max(max, -min))) - 23);
  // Android counts its steps from the reported value, and they are large enough to be told of.
  if (bounds.step >= grain || userAgent.includes('Android')) return;
  if (userAgent.includes('Chrome/')) announceEveryStep(slider, grain);
  else if ('GestureEvent' in window || /AppleWebKit.*Safari/.test(userAgent)) hideStep(slider);
}
