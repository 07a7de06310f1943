// A value's text: what is displayed, and what a screen reader announces.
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

/** A copy of the slider, for finding its text at another value. */
export const atValue = (slider: Slider, value: number): Slider => ({
  ...slider,
  value,
  blank: undefined,
});

/** Never empty, or a screen reader would announce the number of an unanswered slider. */
const spokenText = (slider: Slider) =>
  (slider.blank?.text ?? slider.model.phrasing?.spoken(slider) ?? textOf(slider)) || '–';

/** Remembers an `aria-valuetext` that the page has set since our last write. */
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
  // In cloned or restored markup, only this attribute shows that the text is the page's.
  setAttribute(input, 'data-detent-page-spoken', pagesOwn !== null);
}
