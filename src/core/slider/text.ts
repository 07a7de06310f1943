import { setAttribute } from '../dom/elements.js';
import type { Slider } from './types.js';

/** The author's name for the value that the slider is on. */
function labelOf({ marks, value }: Slider): string {
  return marks.find((mark) => mark.listed && mark.value === value)?.label ?? '';
}

/** A template with `{label}` finds its own place for the name. */
const freeLabel = (slider: Slider) =>
  slider.settings.template?.includes('{label}') ? '' : labelOf(slider);

/** A named stop shows its name, unless the author chose a format. */
const shownName = (slider: Slider) => slider.stops && !slider.settings.format && freeLabel(slider);

/** The usual text of a value, or at an end of the track the author's text for that. */
export const withEndText = ({ endText }: Slider, value: number, text: string) =>
  endText?.(value)?.split('{value}').join(text) ?? text;

/** The text for one thumb, or for the range from one thumb to another. */
export function textOf(low: Slider, high = low): string {
  const { settings, format, min, max } = low;
  const blank = low.blank ?? high.blank;
  if (blank) return blank.text;
  const isRange = low.value !== high.value;
  const join = (textFor: (end: Slider) => string) =>
    isRange ? `${textFor(low)} – ${textFor(high)}` : textFor(low);
  const endTextOf = (end: Slider) => end.endText?.(end.value);
  const isSpecial = [low, high].some((end) => shownName(end) || endTextOf(end));
  const value =
    (isRange && !isSpecial && format.range?.(low.value, high.value)) ||
    join((end) => withEndText(end, end.value, shownName(end) || format.one(end.value)));
  // A word such as "Off" stands alone.
  const isWord = !isRange && endTextOf(low)?.includes('{value}') === false;
  if (!settings.template || isWord) return value;
  return settings.template.replace(/{(value|min|max|label)}/g, (_, name) => {
    if (name === 'label') return join(labelOf);
    return name === 'value' ? value : format.one(name === 'min' ? min : max);
  });
}

/** The scale is hidden from screen readers, so the value text has the name of a mark too. */
function spokenText(slider: Slider): string {
  const text = textOf(slider);
  const name = !slider.blank && !shownName(slider) && freeLabel(slider);
  // It is never empty, or a screen reader would read the number of an unanswered slider.
  if (!name || name === text || Number(name) === slider.value) return text || '–';
  return slider.stops ? `${name}, ${text}` : `${text}, ${name}`;
}

/** Notes a value text that the page has written since we last did. */
export function notePageSpoken(slider: Slider) {
  const found = slider.input.getAttribute('aria-valuetext');
  if (found !== slider.spoken) slider.pageSpoken = found;
}

export function speak(slider: Slider) {
  notePageSpoken(slider);
  const { input, ownsText, pageSpoken } = slider;
  const isPages = !ownsText && pageSpoken !== null;
  setAttribute(
    input,
    'aria-valuetext',
    (slider.spoken = isPages ? pageSpoken : spokenText(slider)),
  );
  // In a copy of the markup, this is the only way to tell whose the text is.
  setAttribute(input, 'data-detent-page-spoken', isPages);
}
