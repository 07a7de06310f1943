// Every change of the value ends here, made legal and painted.
import { emit, writeNatively } from '../core/slider/value.js';
import { paint } from './paint.js';
import type { Slider } from './slider.js';

/** With no event. By default it follows a change that we did not make. */
export function settle(slider: Slider, wanted = Number(slider.input.value)) {
  writeNatively(slider.input, (slider.value = slider.model.grid(wanted)));
  paint(slider);
}

/** A person's move. */
export function move(slider: Slider, wanted: number) {
  const { value } = slider;
  settle(slider, wanted);
  if (slider.value !== value) emit(slider, 'input');
}

/** Lets a snapping thumb trail from where it is drawn to wherever its value is. */
export function glide(slider: Slider) {
  const from = (slider.held = slider.position);
  // The stylesheet zeroes this for reduced motion, and has none for a slider that does not snap.
  const token = getComputedStyle(slider.input).getPropertyValue('--_duration');
  const duration = parseFloat(token) * (token.includes('ms') ? 1 : 1000);
  const start = performance.now();
  function drawFrame(last: number) {
    // A drag or a later glide has taken the thumb over.
    if (slider.held !== last) return;
    const left = 1 - (performance.now() - start) / duration;
    const to = slider.model.curve.toPosition(slider.value);
    const held = to + (from - to) * left ** 3;
    slider.held = left > 0 ? held : undefined;
    paint(slider);
    requestAnimationFrame(() => drawFrame(held));
  }
  drawFrame(from);
}

/** A whole change at once: a key, or a click on a label. */
export function jump(slider: Slider, wanted: number) {
  const { value } = slider;
  glide(slider);
  move(slider, wanted);
  if (slider.value !== value) emit(slider, 'change');
}

/** The legal value nearest to where the input has been stepped, but at least the next one. */
export function afterStep({ input, model: { grid }, value }: Slider, found = Number(input.value)) {
  return grid(found, grid(found) === value ? found - value : 0);
}
