// detent.charts.js: the charts for a page with no bundler. The auto script enhances their sliders.
import { mountChart } from './chart.js';
import { coverageKind, type CoverageOptions } from './coverage.js';
import { histogramKind, type HistogramOptions } from './histogram.js';

const enhance = (window as Partial<Window>).Detent?.enhance;
if (!enhance) throw new Error('detent: load detent.auto.js before detent.charts.js.');

Object.assign(window.Detent, {
  histogram: (container: Element, options: HistogramOptions) =>
    mountChart(histogramKind, container, options, enhance),
  coverage: (container: Element, options: CoverageOptions) =>
    mountChart(coverageKind, container, options, enhance),
});
