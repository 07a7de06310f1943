import { paint, placeOf } from './paint.js';
import type { Slider } from './types.js';

export function stopGlide(slider: Slider) {
  if (slider.glideFrame) cancelAnimationFrame(slider.glideFrame);
  slider.glideFrame = slider.lag = 0;
}

/** Lets the thumb trail from where it is drawn to where it belongs. The value is there already. */
export function startGlide(slider: Slider) {
  stopGlide(slider);
  const distance = slider.position - placeOf(slider);
  // The stylesheet zeroes this for reduced motion.
  const token = distance ? getComputedStyle(slider.input).getPropertyValue('--_duration') : '';
  const duration = parseFloat(token) * (token.includes('ms') ? 1 : 1000);
  if (!(duration > 0)) return;
  const start = performance.now();
  const drawFrame = () => {
    const left = Math.max(0, 1 - (performance.now() - start) / duration);
    slider.lag = distance * left ** 3;
    slider.glideFrame = left && requestAnimationFrame(drawFrame);
    paint(slider.track);
  };
  slider.lag = distance;
  slider.glideFrame = requestAnimationFrame(drawFrame);
}
