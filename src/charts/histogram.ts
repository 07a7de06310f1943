import { cachedIntl, formatOf, formatRange, type Slider, wrongCall } from '../core/feature.js';
import { type Bin, binsBetween, estimateBetween, withOpenEnds } from '../math/bins.js';
import { countBetween } from '../math/sorted.js';
import { trackGrid } from '../shared/track.js';
import { add, type ChartOptions, type Drawing, type Kind } from './chart.js';
import { checkRows, toNumber } from './data.js';
import { positionOf, selectionOf } from './track.js';

export interface HistogramOptions extends ChartOptions {
  /** Raw values. Null is left out, and numeric text is a number. */
  values?: ArrayLike<number | string | bigint | Date | null | undefined>;
  /** With `values`, how many bins to make. Without, the ready bins. */
  bins?: number | readonly Bin[];
  /** Values beyond the track count in its end bins, and as selected while a thumb is at that end. */
  openEnds?: boolean;
  /** The text for the count. The default reads `12 / 80`. */
  summary?: (inside: number, total: number) => string;
}

const binLimit = 1000;

function check({ values, bins }: HistogramOptions) {
  if (typeof bins === 'object') {
    checkRows('bins', bins);
    const isSound = (bin: Bin) => Number(bin?.to) >= Number(bin?.from) && Number(bin.count) >= 0;
    if (!bins.every(isSound)) wrongCall('bins: each needs from, to and count, as numbers');
  } else {
    checkRows('values', values);
    if (bins !== undefined && !(Number.isInteger(bins) && bins > 0))
      wrongCall('bins must be a whole number above 0');
  }
  if ((typeof bins === 'object' ? bins.length : (bins ?? 0)) > binLimit) {
    throw new RangeError(`detent: bins: a histogram takes at most ${binLimit} bins.`);
  }
}

/** Edges lie evenly along the track, and on steps, so that no bin falls between two values. */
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

/** The selection, run on past each end of the track that it touches. */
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
  // A page's rule that makes tables scroll would turn this one into a tab stop that nobody sees.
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
