// Changes that reach the input without us: the browser's own drag and keys, and assistive
// technology.
import { clamp } from '../../math/numbers.js';
import { advance, isGuarded, owesChange } from '../slider/gesture.js';
import type { Slider } from '../slider/types.js';
import {
  afterStep,
  commit,
  emit,
  move,
  nextValue,
  stepToward,
  valueNear,
  writeNatively,
} from '../slider/value.js';

/** A screen reader knows nothing of curves and stops, so its steps are told by their size. */
function wantedAfter(slider: Slider, { type, isTrusted }: Event): number {
  const { input, value, bounds, curve, stops } = slider;
  const { min, max, step } = bounds;
  const found = Number(input.value);
  const heading = Math.sign(found - value);
  if (!slider.managed || type !== 'input') return afterStep(slider);
  // On a desktop it is one step, or with no steps a hundredth. That counts as an arrow.
  if (Math.abs((found - value) / (step || (max - min) / 100) - heading) < 0.01) {
    return nextValue(slider, heading);
  }
  // On a phone it is a twentieth, which we take along the track as it is drawn.
  const twentieth = clamp(value + (heading * (max - min)) / 20, min, max);
  if (!isTrusted || Math.abs(found - twentieth) > step / 2 + (max - min) / 1e5) {
    return afterStep(slider);
  }
  const wanted = stops ? value : valueNear(slider, curve.toPosition(value) + heading / 20, 0.001);
  return stepToward(slider, wanted, heading);
}

/** Hears `input` and `change` before the page does, so that the page sees only legal values. */
export function onNativeChange(slider: Slider, event: Event) {
  const { input } = slider;
  const { isTrusted } = event;
  const isChange = event.type === 'change';
  const found = Number(input.value);
  const hasMoved = found !== slider.value;
  let isRefused = slider.phase === 'refused';
  // Our own events, and those that a script sends after setting the value.
  if (!hasMoved && !isTrusted && !owesChange(slider) && !isRefused) return;

  const isUndone = slider.settings.readonly ?? (isTrusted && isGuarded(slider));
  if (isUndone) {
    writeNatively(input, slider.value);
    isRefused = true;
  } else if (hasMoved || (slider.blank && isTrusted && !isRefused)) {
    const wanted = hasMoved ? wantedAfter(slider, event) : found;
    isRefused = !move(slider, slider.constrain(wanted), { native: true });
    if (slider.endDrag && !slider.managed) reportDrag(slider);
    // Firefox sends no `change` for an unfocused input that was corrected or set to its own value.
    const mayLackChange = isTrusted && !isChange && (slider.value !== found || !hasMoved);
    if (mayLackChange && !input.matches(':focus'))
      setTimeout(() => slider.endDrag ?? commit(slider));
  }

  if (isRefused) event.stopImmediatePropagation();
  if (isRefused && !isChange) advance(slider, 'refuse');
  if (isChange && !isRefused) advance(slider, 'finish');
  // The peers that it pushed have no event of the browser's, and nor has it if this one was stopped.
  if (isChange && !isGuarded(slider)) commit(slider);
}

export function reportDrag(slider: Slider) {
  emit(slider, 'range-drag', { value: slider.value, position: slider.position });
}
