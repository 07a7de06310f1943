import { cachedIntl, formatOf, formatRange, type Slider, wrongCall } from '../core/feature.js';
import { type Bin, binsBetween, estimateBetween, withOpenEnds } from '../math/bins.js';
import { countBetween } from '../math/sorted.js';
import { trackGrid } from '../shared/track.js';
import { add, type ChartOptions, type Drawing, type Kind } from './chart.js';
import { checkRows, toNumber } from './data.js';
import { positionOf, selectionOf } from './track.js';

export interface HistogramOptions extends ChartOptions {
  /** The raw values to count. `null` is skipped, and numeric strings are parsed. */
  values?: ArrayLike<number | string | bigint | Date | null | undefined>;
  /** The number of bins to sort `values` into, or a list of bins that are already counted. */
  bins?: number | readonly Bin[];
  /**
   * Count values outside the track in the first and last bins. They count as selected while a thumb
   * is at that end.
   */
  openEnds?: boolean;
  /** Returns the caption for the selected count. The default looks like `12 / 80`. */
  summary?: (inside: number, total: number) => string;
}

const binLimit = 1000;

function check({ values, bins }: HistogramOptions) {
  if (typeof bins === 'object') {
    checkRows('bins', bins);
    const isSound = (bin: Bin) => Number(bin?.to) >= Number(bin?.from) && Number(bin.count) >= 0;
    if (!bins.every(isSound))
      wrongCall('each bin needs numeric from, to and count, with to >= from and count >= 0');
  } else {
    checkRows('values', values);
    if (bins !== undefined && !(Number.isInteger(bins) && bins > 0))
      wrongCall('bins must be a whole number above 0');
  }
  if ((typeof bins === 'object' ? bins.length : (bins ?? 0)) > binLimit) {
    throw new RangeError(`detent: bins: a histogram takes at most ${binLimit} bins.`);
  }
}

/** Returns evenly spaced bin edges, rounded to steps so that no bin falls between two values. */
function edgesOf(lead: Slider, wanted?: number): number[] {
  const { min, max, curve } = lead.track;
  const steps = Math.round((max - min) / lead.model.bounds.step);
  const dividing = [40, 36, 32, 30, 25, 24].find((count) => steps % count === 0);
  const count = wanted ?? (steps <= 60 ? steps : (dividing ?? 40));
  const grid = trackGrid(lead);
  const inner = Array.from({ length: count }, (_, index) => grid(curve.toValue(index / count)));
  return [...new Set([min, ...inner, max])];
}

function dataOf(lead: Slider, { values = [], bins, openEnds }: HistogramOptions) {
  if (typeof bins === 'object') {
    const ready = bins.map(({ from, to, count }) => ({ from: +from, to: +to, count: +count }));
    return {
      bins: openEnds ? withOpenEnds(ready, lead.track.min, lead.track.max) : ready,
      countIn: (low: number, high: number) => estimateBetween(ready, low, high),
    };
  }
  const sorted = new Float64Array(values.length)
    .map((_, index) => toNumber(values[index], lead.model.parse))
    .filter((value) => isFinite(value))
    .sort();
  const edges = edgesOf(lead, bins);
  const outermost = openEnds ? [-Infinity, ...edges.slice(1, -1), Infinity] : edges;
  return {
    bins: sorted.length ? binsBetween(outermost, sorted) : [],
    countIn: (low: number, high: number) => countBetween(sorted, low, high),
  };
}

function binText(lead: Slider, { from, to }: Bin): string {
  const { one } = formatOf(lead);
  if (isFinite(from)) return isFinite(to) ? formatRange(lead, from, to) : `≥ ${one(from)}`;
  return isFinite(to) ? `< ${one(to)}` : '…';
}

/** Extends the selection to infinity at each end of the track that it touches. */
function pastEnds(lead: Slider, low: number, high: number): [number, number] {
  const grid = trackGrid(lead);
  return [low <= grid(-Infinity) ? -Infinity : low, high >= grid(Infinity) ? Infinity : high];
}

function draw(root: HTMLElement, lead: Slider, options: HistogramOptions): Drawing {
  const { bins, countIn } = dataOf(lead, options);
  const numbers = cachedIntl(Intl.NumberFormat, lead.model.locale, {});
  const { summary = (...counts) => counts.map((count) => numbers.format(count)).join(' / ') } =
    options;
  const total = countIn(-Infinity, Infinity);
  const plot = add(root, 'div', 'range-chart-plot');
  const table = add(add(root, 'div', 'range-chart-unseen'), 'table');
  // A page's rule that makes tables scroll would turn this hidden table into a tab stop.
  table.style.all = 'revert';
  const onTrack = bins.filter(({ from, to }) => to >= lead.track.min && from <= lead.track.max);
  const tallest = Math.max(...onTrack.map(({ count }) => count));
  plot.ariaHidden = 'true';

  for (const bin of onTrack) {
    const { from, to, count } = bin;
    const row = add(table, 'tr');
    add(row, 'th', '', binText(lead, bin)).scope = 'row';
    add(row, 'td', '', numbers.format(count));
    if (!count) continue;
    Object.assign(add(plot, 'div', 'range-bar').style, {
      insetInline: `${positionOf(lead, from) * 100}% ${(1 - positionOf(lead, to)) * 100}%`,
      blockSize: `${(count / tallest) * 100}%`,
    });
  }
  return {
    plot,
    select() {
      const { low, high, mask } = selectionOf(lead);
      plot.style.maskImage = mask;
      const inside = options.openEnds ? countIn(...pastEnds(lead, low, high)) : countIn(low, high);
      return summary(inside, total);
    },
  };
}

export const histogramKind: Kind<HistogramOptions> = { name: 'histogram', check, draw };
