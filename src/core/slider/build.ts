// Builds the models and the track of a plain slider, from markup and options.
import { stepGrid } from '../../math/grid.js';
import { type Curve, linear } from '../../math/linear.js';
import { parseLoosely, readBounds } from './bounds.js';
import { plainNumber } from './format.js';
import { localeOf } from './locale.js';
import { readSettings, rejectOption } from './options.js';
import { features } from './registry.js';
import type { Draft, Grip, Model, Press, Slider, State, Track, Wishes } from './types.js';
import { valueNear } from './value.js';

export const isOnThumb = (slider: Slider, { position, radius }: Press) =>
  Math.abs(position - slider.position) <= radius;

/** A press on the thumb keeps its offset, so that the thumb does not jump under the pointer. */
export function gripOn(slider: Slider, press: Press): Grip {
  const isHeld = isOnThumb(slider, press) && !slider.blank;
  return { slider, offset: isHeld ? press.position - slider.position : 0 };
}

/** Picks the value with the fewest significant digits within half a pixel of the pointer. */
const aim: Model['aim'] = ({ track }, position, travel) => valueNear(track, position, 0.5 / travel);

/**
 * A Page key moves a tenth of the track, and with `step="any"` an arrow key moves a hundredth.
 * Otherwise this returns the current value, and `stepToward` finds the next one.
 */
const stride: Model['stride'] = ({ model, track, value }, heading, isBig) => {
  if (!isBig && (model.stops || model.bounds.step)) return value;
  return valueNear(track, track.curve.toPosition(value) + heading * (isBig ? 0.1 : 0.01), 1e-9);
};

function modelOf(state: State, inputs: HTMLInputElement[], host?: Element): Model {
  const { input, options } = state;
  const draft: Draft = {
    input,
    inputs,
    options,
    settings: {},
    locale: localeOf(input),
    parse: parseLoosely,
    wording: plainNumber,
    onReset: [],
  };
  readSettings(draft, host);
  for (const feature of features) feature.prepare?.(draft, state);
  const { origin } = draft.settings;
  if (origin !== undefined && isNaN(draft.parse(origin))) {
    rejectOption(draft, 'origin', 'this is not a value that the slider can have; use one that is');
  }
  const hasTextValue = isNaN(Number(input.defaultValue)) && !isNaN(draft.parse(input.defaultValue));
  const bounds = readBounds(input, hasTextValue);
  return Object.assign(draft, { bounds, grid: stepGrid(bounds), aim, stride, onMove: [] });
}

/** A track with one thumb. The `groups` feature replaces its three methods to handle several. */
export class PlainTrack implements Track {
  thumbs: Slider[];
  lead: Slider;
  root: Node;
  min: number;
  max: number;
  curve: Curve;
  painters = [];
  mirrors = [];
  onRestyle = [];

  /** Gives each state a new model and this track, which makes it a slider. */
  constructor(
    states: State[],
    readonly host: Element | undefined,
  ) {
    const inputs = states.map(({ input }) => input);
    const models = states.map((state) => modelOf(state, inputs, host));
    this.root = inputs[0]!.getRootNode();
    this.min = Math.min(...models.map(({ bounds }) => bounds.min));
    this.max = Math.max(...models.map(({ bounds }) => bounds.max));
    this.curve = linear(this.min, this.max);
    this.thumbs = states.map((state, index) =>
      Object.assign(state, { model: models[index]!, track: this }),
    );
    this.lead = this.thumbs[0]!;
  }

  constrain(wishes: Wishes) {
    return [this.lead.model.grid(wishes[0]![1])];
  }

  reconcile() {
    return [this.lead.model.grid(Number(this.lead.input.value))];
  }

  grip(press: Press) {
    return gripOn(this.lead, press);
  }
}
