import { distance, type Feature, type Slider, stepToward } from '../../core/feature.js';
import { coarseGrid } from '../../math/coarse.js';

export interface DragStepOptions {
  /**
   * Dragging, keys, step buttons and the wheel move in multiples of this. Typed values use `step`.
   */
  dragStep?: number | string;
}

type Stepped = Slider<{ dragStep: number; curve: string }>;

function goByMultiples(slider: Stepped) {
  const { model, track } = slider;
  const { aim, stride, settings, bounds } = model;
  // Count dates from `min`. Counted from 1970, every week would start on a Thursday.
  const base = model.spelling ? track.min : 0;
  // Months differ in length, so for dates the nearest valid value counts as a multiple.
  const step = model.spelling ? Infinity : bounds.step;
  // Look up `model.grid` on each call, because later features may replace it.
  const coarse = coarseGrid((...given) => model.grid(...given), settings.dragStep!, step, base);

  function round(wanted: number, heading = 0) {
    if (model.stops) return wanted;
    const nearest = coarse(wanted);
    if (!heading || (nearest - slider.value) * heading > 0) return nearest;
    return coarse(stepToward(slider, slider.value, heading), heading);
  }
  model.round = round;
  model.aim = (...given) => round(aim(...given));
  // With `step="any"`, an arrow key would move 1% of the track instead of to the next multiple.
  if (!settings.curve)
    model.stride = (_, heading, isBig) => (isBig ? stride(slider, heading, true) : slider.value);
}

const hasDragStep = ({ model }: Stepped) => model.settings.dragStep;

/** A coarse step for dragging, while typed values stay exact. */
export const dragStep: Feature<{ dragStep: number }> = {
  name: 'dragStep',
  rules: { dragStep: /* @__PURE__ */ distance() },
  attach: ({ thumbs }) => thumbs.filter(hasDragStep).forEach(goByMultiples),
  manages: hasDragStep,
};
