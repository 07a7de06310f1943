// Changes that reach the input without us: the browser's own drag and keys, and assistive
// technology.
import type { Slider } from './types.js';
import { commit, emit, move, stepToward, writeNatively } from './value.js';

/** A small step that would round back to where it began goes on to the next legal value. */
export function afterStep(slider: Slider): number {
  const { value, min, max, bounds } = slider;
  const wanted = Number(slider.input.value);
  const distance = wanted - value;
  const isStep = distance && Math.abs(distance) <= Math.max(bounds.step, (max - min) / 10) * 1.01;
  return isStep && slider.managed ? stepToward(slider, wanted, Math.sign(distance)) : wanted;
}

/** Hears `input` and `change` before the page does, so that the page sees only legal values. */
export function onNativeChange(slider: Slider, event: Event) {
  const { input } = slider;
  const isChange = event.type === 'change';
  const hasMoved = Number(input.value) !== slider.value;
  // Our own events, and those that a script sends after setting the value.
  if (!hasMoved && !event.isTrusted && slider.before === undefined && !slider.refused) return;

  if (slider.settings.readonly ?? (slider.muted && event.isTrusted)) {
    writeNatively(input, slider.value);
    slider.refused = true;
  } else if (hasMoved) {
    slider.refused = !move(slider, slider.constrain(afterStep(slider)), { native: true });
    if (slider.endDrag && !slider.managed) reportDrag(slider);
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
