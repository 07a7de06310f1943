import { setAttribute, type Slider } from '../../core/feature.js';

/**
 * Chromium tells a screen reader of a change only if the value differs as a 32-bit float, and at
 * today's timestamps those are over two minutes apart. So every other step reports a number that is
 * two floats off. What is spoken is the value text, which is exact.
 */
export function announceEveryStep(slider: Slider) {
  const { input, bounds, min, max } = slider;
  const grain = 2 ** (Math.floor(Math.log2(Math.max(max, -min))) - 23);
  const isAffected = bounds.step < grain && navigator.userAgent.includes('Chrome/');
  if (!isAffected) return;
  slider.painters.push(() => {
    const isOdd = Math.round((slider.value - min) / bounds.step) % 2;
    const inward = slider.value < (min + max) / 2 ? 1 : -1;
    setAttribute(input, 'aria-valuenow', String(slider.value + isOdd * inward * 2 * grain));
  });
  slider.undo.push(() => setAttribute(input, 'aria-valuenow'));
}
