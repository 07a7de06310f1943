// Every value change goes through this file, which corrects it to an allowed value and paints.
import { glideDuration } from '../core/slider/glide.js';
import { emit, writeNatively } from '../core/slider/value.js';
import { paint } from './paint.js';
import type { Slider } from './slider.js';

/** Sets the value without dispatching an event. By default it adopts the input's current value. */
export function setValue(slider: Slider, wanted = Number(slider.input.value)) {
  slider.value = slider.model.grid(wanted);
  writeNatively(slider.input, slider.value);
  paint(slider);
}

/** Applies a user's change and dispatches `input`. */
export function move(slider: Slider, wanted: number) {
  const before = slider.value;
  setValue(slider, wanted);
  if (slider.value === before) return;
  slider.startValue ??= before;
  emit(slider, 'input');
}

/** Ends the user's change, and dispatches `change` if the value moved. */
export function commit(slider: Slider) {
  const { startValue, value } = slider;
  slider.startValue = undefined;
  if (startValue !== undefined && startValue !== value) emit(slider, 'change');
}

/** From the next paint, draws the thumb at `position` or, if that is omitted, at its value. */
export function holdThumb(slider: Slider, position?: number) {
  if (slider.glideFrame) cancelAnimationFrame(slider.glideFrame);
  slider.glideFrame = undefined;
  slider.held = position;
}

/** Animates a snapping thumb from where it is drawn to its value. */
export function glide(slider: Slider) {
  const from = slider.position;
  const duration = slider.model.snaps ? glideDuration(slider.input) : 0;
  const start = performance.now();
  function drawFrame() {
    const remaining = 1 - (performance.now() - start) / duration;
    const to = slider.model.curve.toPosition(slider.value);
    holdThumb(slider, remaining > 0 ? to + (from - to) * remaining ** 3 : undefined);
    if (remaining > 0) slider.glideFrame = requestAnimationFrame(drawFrame);
    paint(slider);
  }
  drawFrame();
}

/** Moves and commits in one go, as for a key press or a click on a label. */
export function jump(slider: Slider, wanted: number) {
  glide(slider);
  move(slider, wanted);
  commit(slider);
}

/** The allowed value nearest to `stepped`, but at least one step from the current value. */
export function afterStep(
  { input, model: { grid }, value }: Slider,
  stepped = Number(input.value),
) {
  return grid(stepped, grid(stepped) === value ? stepped - value : 0);
}
