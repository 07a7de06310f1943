// Every change of the value ends here, made legal and painted.
import { glideDuration } from '../core/slider/glide.js';
import { emit, writeNatively } from '../core/slider/value.js';
import { paint } from './paint.js';
import type { Slider } from './slider.js';

/** Sends no event. By default it follows a change that we did not make. */
export function setValue(slider: Slider, wanted = Number(slider.input.value)) {
  slider.value = slider.model.grid(wanted);
  writeNatively(slider.input, slider.value);
  paint(slider);
}

/** A person's move. */
export function move(slider: Slider, wanted: number) {
  const before = slider.value;
  setValue(slider, wanted);
  if (slider.value === before) return;
  slider.startValue ??= before;
  emit(slider, 'input');
}

/** The person has finished. */
export function commit(slider: Slider) {
  const { startValue, value } = slider;
  slider.startValue = undefined;
  if (startValue !== undefined && startValue !== value) emit(slider, 'change');
}

/** Draws the thumb at a position, or with none at its value, from the next paint on. */
export function holdThumb(slider: Slider, position?: number) {
  if (slider.glideFrame) cancelAnimationFrame(slider.glideFrame);
  slider.glideFrame = undefined;
  slider.held = position;
}

/** Lets a snapping thumb trail from where it is drawn to wherever its value is. */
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

/** A whole change at once: a key, or a click on a label. */
export function jump(slider: Slider, wanted: number) {
  glide(slider);
  move(slider, wanted);
  commit(slider);
}

/** The legal value nearest to where the input has been stepped, but at least the next one. */
export function afterStep(
  { input, model: { grid }, value }: Slider,
  stepped = Number(input.value),
) {
  return grid(stepped, grid(stepped) === value ? stepped - value : 0);
}
