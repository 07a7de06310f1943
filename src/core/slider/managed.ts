import { features } from './registry.js';
import type { Slider } from './types.js';

/** True if we handle the mouse and keys ourselves. For a plain slider the browser handles them. */
export function isManaged(slider: Slider): boolean {
  const { readonly, vertical } = slider.model.settings;
  return (
    readonly === true ||
    vertical === true ||
    // If the stylesheet has rotated the track, a native drag would still run horizontally.
    slider.input.hasAttribute('data-detent-rotated') ||
    features.some((feature) => feature.manages?.(slider))
  );
}
