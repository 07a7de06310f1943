import { flagUntilRefresh, type Slider, layerUntilRefresh } from '../../core/feature.js';
import type { Stretch } from '../../math/blocking.js';
import { clamp } from '../../math/numbers.js';
import { lengthTo } from '../../shared/track.js';

/**
 * Returns a striped background layer between two positions, from 0 to 1. A layer that reaches an
 * end of the track extends to the input's edge.
 */
function layerBetween(from: number, to: number): string {
  const share = to - from;
  // A `background-position` percentage is relative to the track's length minus the layer's.
  let place = `var(--_start) ${lengthTo(from / (1 - share))} center`;
  let length = `calc(${share} * (100% - var(--_width)))`;
  if (from <= 0) {
    place = 'var(--_start)';
    length = lengthTo(to);
  } else if (to >= 1) {
    place = 'var(--_finish)';
    length = lengthTo(share);
  }
  return `var(--_stripes) ${place}/var(--_full-width,${length}) var(--_full-height,${length}) no-repeat border-box`;
}

export function drawHatch(slider: Slider, ranges: Stretch[]) {
  const { curve, min, max } = slider.track;
  const layers = ranges
    .filter(([from, to]) => (from === to ? from >= min && to <= max : from < max && to > min))
    .map((range) => {
      const [from, to] = range.map((value) => curve.toPosition(clamp(value, min, max)));
      // A single blocked value has no length, so widen it enough to be seen.
      const spread = from === to ? 0.015 : 0;
      return layerBetween(from! - spread, to! + spread);
    });
  if (layers.length === 0) return;
  flagUntilRefresh(slider, slider.input, 'hatched');
  layerUntilRefresh(slider, 'hatch', layers.join());
}
