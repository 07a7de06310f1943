// The text for a slider that has more than a format: a template, texts for its ends, or named marks.
import { formatOf, formatRange, type Model, type Slider } from '../core/feature.js';

/** The author's name for the value that the slider is on. */
function labelOf({ model, value }: Slider): string {
  return model.marks?.find((mark) => mark.listed && mark.value === value)?.label ?? '';
}

/** A template with `{label}` finds its own place for the name. */
const freeLabel = (slider: Slider) =>
  slider.model.template?.includes('{label}') ? '' : labelOf(slider);

/** A named stop shows its name, unless the author chose a format. */
const shownName = (slider: Slider) =>
  slider.model.stops && !slider.model.settings.format && freeLabel(slider);

const endTextOf = ({ model, value }: Slider) => model.endText?.(value);

/** The usual text of a value, or at an end of the track the author's text for that. */
export const withEndText = ({ endText }: Model, value: number, text: string) =>
  endText?.(value)?.split('{value}').join(text) ?? text;

function shown(low: Slider, high: Slider): string {
  const { template } = low.model;
  const { one } = formatOf(low);
  const isRange = low.value !== high.value;
  const join = (textFor: (end: Slider) => string) =>
    isRange ? `${textFor(low)} – ${textFor(high)}` : textFor(low);
  const value = [low, high].some((end) => shownName(end) || endTextOf(end))
    ? join((end) => withEndText(end.model, end.value, shownName(end) || one(end.value)))
    : formatRange(low, low.value, high.value);
  // A word such as "Off" stands alone.
  const isWord = !isRange && endTextOf(low)?.includes('{value}') === false;
  if (!template || isWord) return value;
  return template.replace(
    /{(value|min|max|label)}/g,
    (_, name: 'value' | 'min' | 'max' | 'label') => {
      if (name === 'label') return join(labelOf);
      return name === 'value' ? value : one(low.track[name]);
    },
  );
}

/** The scale is hidden from screen readers, so the value text has the name of a mark too. */
function spoken(slider: Slider): string {
  const text = shown(slider, slider);
  const name = !shownName(slider) && freeLabel(slider);
  if (!name || name === text || Number(name) === slider.value) return text;
  return slider.model.stops ? `${name}, ${text}` : `${text}, ${name}`;
}

export const phrasing = { shown, spoken };
