// Chromium and WebKit pass a slider's value to screen readers as a 32-bit float. For current
// timestamps, such floats are over two minutes apart, so a one-minute step may not register.
import { setAttribute, type Slider } from '../../core/feature.js';

/**
 * Chromium announces a change only if the float changes. When it would not, this sets
 * `aria-valuenow` to the adjacent float. The user hears `aria-valuetext`, which is exact.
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

/**
 * In WebKit, a screen reader adds `step` to the float, so the value would never change. Without a
 * `step` attribute it moves by 5% of the track.
 */
function hideStep(slider: Slider) {
  const { input, undo } = slider;
  const { step } = input;
  setAttribute(input, 'step');
  undo.push(() => {
    if (!input.hasAttribute('step')) setAttribute(input, 'step', step);
  });
}

export function helpScreenReaders(slider: Slider) {
  const { bounds } = slider.model;
  const { min, max } = slider.track;
  const { userAgent } = navigator;
  const grain = 2 ** (Math.floor(Math.log2(Math.max(max, -min))) - 23);
  // Android steps from the reported value, and its steps are large enough to register.
  if (bounds.step >= grain || userAgent.includes('Android')) return;
  if (userAgent.includes('Chrome/')) announceEveryStep(slider, grain);
  else if ('GestureEvent' in window || /AppleWebKit.*Safari/.test(userAgent)) hideStep(slider);
}
