export type { Bin } from '../math/bins.js';
export type { Chart } from './chart.js';
export { coverage, type CoverageOptions } from './coverage.js';
export { histogram, type HistogramOptions } from './histogram.js';
