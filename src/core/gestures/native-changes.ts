// Changes that reach the input without us: the browser's own drag and keys, and assistive
// technology.
import type { Slider } from '../slider/types.js';
import { commit, emit, move, stepToward, writeNatively } from '../slider/value.js';

/** A small step that would round back to where it began goes on to the next legal value. */
export function afterStep(slider: Slider): number {
  const { value, min, max, bounds } = slider;
  const wanted = Number(slider.input.value);
  const distance = wanted - value;
  const isStep = distance && Math.abs(distance) <= Math.max(bounds.step, (max - min) / 10) * 1.01;
  return isStep && slider.managed ? stepToward(slider, wanted, Math.sign(distance)) : wanted;
}

/** A screen reader's increment is one step, or with no steps a hundredth. It counts as an arrow. */
function wantedAfter(slider: Slider, { type }: Event): number {
  const { input, value, bounds, managed } = slider;
  const steps = (Number(input.value) - value) / (bounds.step || (bounds.max - bounds.min) / 100);
  const heading = Math.sign(steps);
  const isIncrement = managed && type === 'input' && Math.abs(steps - heading) < 0.01;
  return isIncrement
    ? stepToward(slider, slider.stride(heading, false), heading)
    : afterStep(slider);
}

/** Hears `input` and `change` before the page does, so that the page sees only legal values. */
export function onNativeChange(slider: Slider, event: Event) {
  const { input } = slider;
  const isChange = event.type === 'change';
  const found = Number(input.value);
  const isAnswer = slider.blank && event.isTrusted && !slider.refused;
  const hasMoved = found !== slider.value;
  // Our own events, and those that a script sends after setting the value.
  if (!hasMoved && !event.isTrusted && slider.before === undefined && !slider.refused) return;

  if (slider.settings.readonly ?? (slider.muted && event.isTrusted)) {
    writeNatively(input, slider.value);
    slider.refused = true;
  } else if (hasMoved || isAnswer) {
    const wanted = hasMoved ? wantedAfter(slider, event) : found;
    slider.refused = !move(slider, slider.constrain(wanted), { native: true });
    if (slider.endDrag && !slider.managed) reportDrag(slider);
    // Firefox sends no `change` for an unfocused input that was corrected or set to its own value.
    const mayLackChange = event.isTrusted && !isChange && (slider.value !== found || !hasMoved);
    if (mayLackChange && !input.matches(':focus'))
      setTimeout(() => slider.endDrag ?? commit(slider));
  }
  if (slider.refused) event.stopImmediatePropagation();
  else if (isChange) {
    slider.before = undefined;
    // The peers that it pushed have no event of the browser's.
    commit(slider);
  }
  if (isChange) slider.refused = false;
}

export function reportDrag(slider: Slider) {
  emit(slider, 'range-drag', { value: slider.value, position: slider.position });
}
