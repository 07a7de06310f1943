import { constrain, move, nextValue, type Slider } from '../core/feature.js';

/** Moves as an arrow key does, but leaves the `change` event for when the person has finished. */
export const nudge = (slider: Slider, heading: number) =>
  move(slider, constrain(slider, nextValue(slider, heading)), { glide: slider.model.glides });
