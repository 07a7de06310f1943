import { paint, targetPositionOf } from './paint.js';
import type { Slider } from './types.js';

export function stopGlide(slider: Slider) {
  if (slider.glideFrame) cancelAnimationFrame(slider.glideFrame);
  slider.glideFrame = 0;
  slider.lag = 0;
}

/** In milliseconds. The stylesheet sets it to 0 for `prefers-reduced-motion`. */
export function glideDuration(input: Element): number {
  const token = getComputedStyle(input).getPropertyValue('--_duration');
  return Math.max(0, parseFloat(token) * (token.includes('ms') ? 1 : 1000)) || 0;
}

/** Animates the thumb from where it is drawn to its target. The value has already changed. */
export function startGlide(slider: Slider) {
  stopGlide(slider);
  const distance = slider.position - targetPositionOf(slider);
  const duration = distance ? glideDuration(slider.input) : 0;
  if (!duration) return;
  const start = performance.now();
  const drawFrame = () => {
    const remaining = Math.max(0, 1 - (performance.now() - start) / duration);
    slider.lag = distance * remaining ** 3;
    slider.glideFrame = remaining > 0 ? requestAnimationFrame(drawFrame) : 0;
    paint(slider.track);
  };
  slider.lag = distance;
  slider.glideFrame = requestAnimationFrame(drawFrame);
}
