// Python can set any number within the bounds, so the thumb needs extra stops between the steps.
import {
  borrowAttribute,
  decimalsFor,
  type Feature,
  plainNumber,
  type Slider,
  writeNatively,
} from '../../core/feature.js';
import type { Grid } from '../../math/grid.js';
import { decimalsOf, tidy } from '../../math/numbers.js';
import { stopGrid } from '../../math/stops.js';

interface Settings {
  stops: number[];
}

/** Reads the first thumb's list. It is updated first, so the others may still be stale. */
const stopsOf = ({ track }: Slider<Settings>) => track.lead.model.settings.stops ?? [];

/** A range input keeps only 15 significant digits of a non-integer. */
const asHeld = (value: number) => (Number.isInteger(value) ? value : tidy(value));

function withStops(grid: Grid, stops: number[]): Grid {
  const [first, last] = [grid(-Infinity), grid(Infinity)].map(asHeld);
  return (wanted, toward) => {
    if (stops.includes(wanted)) return wanted;
    const [below, above] = [asHeld(grid(wanted, -1)), asHeld(grid(wanted, 1))];
    const near = stops.filter(
      (stop) => (stop > below || below === first) && (stop < above || above === last),
    );
    return stopGrid([below, above, ...near].sort((one, other) => one - other))(wanted, toward);
  };
}

/** Shows an extra stop in full. With a step of 0.01, 0.001 would otherwise show as 0.00. */
function showAllDecimals({ model }: Slider, stops: number[]) {
  model.wording = (slider, decimals = decimalsFor(slider)) => {
    const usual = plainNumber(slider, decimals);
    const isLong = (value: number) => stops.includes(value) && decimalsOf(value) > decimals;
    return {
      one: (value) => (isLong(value) ? plainNumber(slider, decimalsOf(value)) : usual).one(value),
      range: (low, high) => (isLong(low) || isLong(high) ? '' : (usual.range?.(low, high) ?? '')),
    };
  };
}

function addStops(slider: Slider<Settings>) {
  const { input, model, undo } = slider;
  const between = stopsOf(slider).filter((stop) => model.grid(stop) !== stop);
  if (between.length) {
    borrowAttribute(undo, input, 'step', 'any');
    model.grid = withStops(model.grid, between);
    if (model.wording === plainNumber) showAllDecimals(slider, between);
  }
  // Set the value again, because the browser has rounded it to the step.
  writeNatively(input, slider.asked ?? slider.value);
}

/** Each is named after the feature that it must run after: `time` sets steps, and `snap` stops. */
export const stops: Feature<Settings>[] = [
  {
    name: 'time',
    rules: { stops: { parse: (text) => text.split(' ').map(Number), fix: '' } },
    attach: ({ thumbs }) => thumbs.forEach(addStops),
    manages: ({ input }) => input.step === 'any',
  },
  {
    name: 'snap',
    attach({ thumbs }) {
      for (const slider of thumbs) {
        const { model } = slider;
        if (model.stops) model.grid = withStops(model.grid, stopsOf(slider));
      }
    },
  },
];
