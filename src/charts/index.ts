import { asksForUs, lazyKey } from '../core/feature.js';
import { groups } from '../features/groups/index.js';
import { enhance, use } from '../index.js';
import { type Chart, mountChart } from './chart.js';
import { coverageKind, type CoverageOptions } from './coverage.js';
import { histogramKind, type HistogramOptions } from './histogram.js';

export type { Bin } from '../math/bins.js';
export type { Chart, CoverageOptions, HistogramOptions };

/** Enhances the input, unless the lazy script is about to. */
function enhanceSlider(input: HTMLInputElement) {
  use(...(input.closest('[data-range-group]') ? [groups] : []));
  const isAwaited = lazyKey in globalThis && input.getRootNode() === document && asksForUs(input);
  if (!isAwaited) enhance(input);
}

/**
 * Draws a histogram lined up with a slider's track, and counts the values in the selected range.
 */
export function histogram(container: Element, options: HistogramOptions): Chart<HistogramOptions> {
  return mountChart(histogramKind, container, options, enhanceSlider);
}

/** Draws bars where each series has data, and shows how much of the selected range each covers. */
export function coverage(container: Element, options: CoverageOptions): Chart<CoverageOptions> {
  return mountChart(coverageKind, container, options, enhanceSlider);
}
