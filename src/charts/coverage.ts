import { cachedIntl, formatOf, formatRange, type Slider, wrongCall } from '../core/feature.js';
import { countBetween, type Run, runsOf } from '../math/sorted.js';
import { setText } from '../shared/text.js';
import { type Line, showBarTips } from './bar-tips.js';
import { add, type ChartOptions, type Drawing, type Kind } from './chart.js';
import { checkRows } from './data.js';
import { distinctSteps, type Group, groupRows, notesIn, type Row } from './series.js';
import { stepsOf } from './steps.js';
import { positionOf, selectionOf } from './track.js';

type Colors = readonly (string | Colors)[];

export interface CoverageOptions extends ChartOptions {
  /** The data, with one object for each record. */
  rows: readonly object[];
  /** The name of the field that holds each row's value on the slider, such as its date. */
  field: string;
  /** The field that names each series. In a list, the fields before the last add group headings. */
  groupBy: string | readonly string[];
  /** Colours for the series, repeated as needed. A nested list colours the series of one group. */
  colors?: Colors;
  /** A field to show in a bar's tooltip. */
  tooltip?: string;
}

/** In pixels: how far a bar's rounded end extends past its value. Must match charts.css. */
const capRadius = 4;
const notesShown = 5;

function check({ rows, field, groupBy, tooltip, colors }: CoverageOptions) {
  checkRows('rows', rows);
  const names = [groupBy].flat();
  if (typeof field !== 'string') wrongCall('field must be the name of a field');
  if (!names.length || names.some((name) => typeof name !== 'string')) {
    wrongCall('groupBy must be the name of a field, or a list of them');
  }
  if (colors !== undefined && !Array.isArray(colors)) wrongCall('colors must be an array');
  if (rows.length === 0) return;
  for (const name of [field, ...names, ...(tooltip ? [tooltip] : [])]) {
    if (!rows.some((row) => (row as Row)?.[name] !== undefined))
      wrongCall(`no row has the field "${name}"`);
  }
}

/** Draws all of a series' bars as one path. The stylesheet rotates it to match the track. */
function drawBars(parent: HTMLElement, path: string) {
  const svg = (tag: string, into: Element) =>
    into.appendChild(into.ownerDocument.createElementNS('http://www.w3.org/2000/svg', tag));
  const picture = svg('svg', parent);
  picture.setAttribute('viewBox', '0 0 1 1');
  picture.setAttribute('preserveAspectRatio', 'none');
  svg('path', picture).setAttribute('d', path);
}

function memoized<Result>(work: (index: number) => Result) {
  const results: Result[] = [];
  return (index: number) => (results[index] ??= work(index));
}

function draw(root: HTMLElement, lead: Slider, options: CoverageOptions): Drawing {
  const steps = stepsOf(lead);
  const groupBy = [options.groupBy].flat();
  const tree = groupRows(options.rows as Row[], { ...options, groupBy }, steps, lead.model.parse);
  const percent = cachedIntl(Intl.NumberFormat, lead.model.locale, { style: 'percent' } as const);
  const positionOfStep = memoized((step) => positionOf(lead, steps.valueAt(step)));
  // Series share the same steps, so each step is formatted only once.
  const textsOf = memoized((step) => ({
    label: formatOf(lead).one(steps.valueAt(step)),
    barStart: `M${positionOfStep(step).toFixed(5)} .5`,
    // WebKit scales a zero-length line's caps despite `vector-effect`, so add a tiny length.
    barEnd: `H${(positionOfStep(step) + 1e-4).toFixed(5)}`,
  }));
  // Built while detached, so that mutation observers see one insertion instead of thousands.
  const plot = root.ownerDocument.createElement('div');
  plot.className = 'range-chart-plot';
  const lines: (Line & { filled: Float64Array; share: HTMLElement })[] = [];

  function drawSeries(list: HTMLElement, name: string, series: Group, color?: string) {
    const filled = distinctSteps(series);
    const runs = runsOf(filled);
    const item = add(list, 'li', 'range-series');
    add(item, 'span', 'range-series-name', name);
    const share = add(item, 'span', 'range-series-share');
    const element = add(item, 'span', 'range-series-bars');
    const path: string[] = [];
    const runTexts = runs.map((run) => {
      const first = textsOf(run[0]);
      const last = textsOf(run[1]);
      path.push(first.barStart, last.barEnd);
      return first === last ? first.label : `${first.label}–${last.label}`;
    });
    drawBars(element, path.join(''));
    if (color) element.style.color = color;
    element.role = 'img';
    element.ariaLabel = `${name}: ${runTexts.join('; ') || '–'}`;
    const describe = (run: Run) => {
      const notes = notesIn(series, run);
      const shown = notes.length > notesShown ? [...notes.slice(0, notesShown), '…'] : notes;
      const range = formatRange(lead, steps.valueAt(run[0]), steps.valueAt(run[1]));
      return [range, shown.join(', ')].filter(Boolean).join(' · ');
    };
    lines.push({ element, runs, describe, filled, share });
  }

  function drawGroup(parent: HTMLElement, group: Group, depth: number, colors: Colors) {
    const list = add(parent, 'ul');
    const isNested = colors.some((entry) => typeof entry !== 'string');
    for (const [index, [name, child]] of [...group.children].entries()) {
      const own = isNested ? [colors[index % colors.length]!].flat(1) : colors;
      if (depth === groupBy.length) {
        const flat = (own as readonly unknown[]).flat(Infinity) as string[];
        const turn = colors === options.colors && !isNested ? lines.length : index;
        drawSeries(list, name, child, flat[isNested ? 0 : turn % flat.length]);
      } else {
        const item = add(list, 'li');
        const heading = add(item, 'div', 'range-chart-heading', name);
        if (name)
          Object.assign(heading, { role: 'heading', ariaLevel: String(Math.min(6, depth + 2)) });
        drawGroup(item, child, depth + 1, own);
      }
    }
  }

  drawGroup(plot, tree, 1, options.colors ?? []);
  add(root, 'div', 'range-chart-scroller').append(plot);
  showBarTips(root, plot, lines, positionOfStep);
  return {
    plot,
    select() {
      const { low, high, mask } = selectionOf(lead, capRadius);
      const first = steps.indexOf(low);
      const last = steps.indexOf(high);
      let sum = 0;
      for (const { element, filled, share } of lines) {
        const fraction = countBetween(filled, first, last) / (last - first + 1);
        sum += fraction;
        setText(share, percent.format(fraction));
        element.style.maskImage = mask;
      }
      return lines.length ? percent.format(sum / lines.length) : '';
    },
  };
}

export const coverageKind: Kind<CoverageOptions> = { name: 'coverage', check, draw };
