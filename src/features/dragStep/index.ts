import { distance, type Feature, type Slider, stepToward } from '../../core/feature.js';
import { coarseGrid } from '../../math/coarse.js';

export interface DragStepOptions {
  /** The pointer, the keys, the buttons and the wheel go by multiples of this. Typed values keep `step`. */
  dragStep?: number | string;
}

type Stepped = Slider<{ dragStep: number; curve: string }>;

function goByMultiples(slider: Stepped) {
  const { model, track } = slider;
  const { aim, stride, settings, bounds } = model;
  // Weeks that were counted from 1970 would all start on a Thursday.
  const base = model.spelling ? track.min : 0;
  // Months are as far apart as the calendar has them, so there any legal value stands in for a multiple.
  const step = model.spelling ? Infinity : bounds.step;
  // Later features may yet take values out of the grid.
  const coarse = coarseGrid((...given) => model.grid(...given), settings.dragStep!, step, base);

  const round = (model.round = (wanted, heading = 0) => {
    if (model.stops) return wanted;
    const nearest = coarse(wanted);
    if (!heading || (nearest - slider.value) * heading > 0) return nearest;
    return coarse(stepToward(slider, slider.value, heading), heading);
  });
  model.aim = (...given) => round(aim(...given));
  // With `step="any"` an arrow would go a hundredth of the track, and not to the next multiple.
  if (!settings.curve)
    model.stride = (_, heading, isBig) => (isBig ? stride(slider, heading, true) : slider.value);
}

const hasDragStep = ({ model }: Stepped) => model.settings.dragStep;

/** Round values for a drag, and exact ones for typing. */
export const dragStep: Feature<{ dragStep: number }> = {
  name: 'dragStep',
  rules: { dragStep: /* @__PURE__ */ distance() },
  attach: ({ thumbs }) => thumbs.filter(hasDragStep).forEach(goByMultiples),
  manages: hasDragStep,
};
