// The words for a value: those that are shown, and those that a screen reader speaks.
import { setAttribute } from '../dom/elements.js';
import { formatOf } from './format.js';
import type { Slider, State } from './types.js';

/** Two values in the slider's format, or one where they are the same. */
export function formatRange(slider: Slider, low: number, high: number): string {
  const { one, range } = formatOf(slider);
  return low === high ? one(low) : range?.(low, high) || `${one(low)} – ${one(high)}`;
}

/** The text for one thumb, or for the range from one thumb to another. */
export function textOf(low: Slider, high = low): string {
  return (
    (low.blank ?? high.blank)?.text ??
    low.model.phrasing?.shown(low, high) ??
    formatRange(low, low.value, high.value)
  );
}

/** A copy of the slider, for asking what its text would be at another value. */
export const atValue = (slider: Slider, value: number): Slider => ({
  ...slider,
  value,
  blank: undefined,
});

/** It is never empty, or a screen reader would read the number of an unanswered slider. */
const spokenText = (slider: Slider) =>
  (slider.blank?.text ?? slider.model.phrasing?.spoken(slider) ?? textOf(slider)) || '–';

/** Notes a value text that the page has written since we last did. */
export function notePageSpoken(state: State) {
  const found = state.input.getAttribute('aria-valuetext');
  if (found !== state.spoken) state.pageSpoken = found;
}

export function speak(slider: Slider) {
  notePageSpoken(slider);
  const { input, model, pageSpoken } = slider;
  const pagesOwn = model.ownsText ? null : pageSpoken;
  slider.spoken = pagesOwn ?? spokenText(slider);
  setAttribute(input, 'aria-valuetext', slider.spoken);
  // In a copy of the markup, this is the only way to tell whose the text is.
  setAttribute(input, 'data-detent-page-spoken', pagesOwn !== null);
}
