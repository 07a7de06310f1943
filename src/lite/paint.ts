// Paints a slider's value: the fill, the thumb, the texts and the scale.
import { setStyle } from '../core/dom/elements.js';
import { paintOutput } from './outputs.js';
import type { Slider } from './slider.js';
import { speak, textOf } from './text.js';

export function paint(slider: Slider) {
  const { input, model, value } = slider;
  const text = textOf(slider);
  speak(slider, text);
  for (const output of slider.outputs) paintOutput(slider, output, text);

  const valuePosition = model.curve.toPosition(value);
  slider.position = slider.held ?? valuePosition;
  setStyle(input, '--range-position', slider.position);
  if (slider.follower) setStyle(slider.follower, '--range-position', slider.position);
  if (model.snaps) setStyle(input, '--detent-shift', slider.position - valuePosition);
  slider.scale?.paint();
}
