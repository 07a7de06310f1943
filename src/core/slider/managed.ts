import { features } from './registry.js';
import type { Slider } from './types.js';

/** Tells whether we take the mouse and the keys from the browser. A plain slider leaves them to it. */
export function isManaged(slider: Slider): boolean {
  const { readonly, vertical } = slider.model.settings;
  return (
    readonly === true ||
    vertical === true ||
    // Where the stylesheet has turned the parts, the browser's drag would run along the unturned track.
    slider.input.hasAttribute('data-detent-rotated') ||
    features.some((feature) => feature.manages?.(slider))
  );
}
