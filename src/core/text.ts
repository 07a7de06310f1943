import type { Slider } from './types.js';

function labelOf({ given, value }: Slider): string {
  return given.find((mark) => mark.listed && mark.value === value)?.label ?? '';
}

/** The label of the stop that the slider is on, unless the template finds its own place for it. */
function stopName(slider: Slider): string | undefined {
  if (slider.stops && !slider.settings.template?.includes('{label}')) return labelOf(slider);
}

/** A format that the author chose wins over the label. */
const nameOf = (slider: Slider) => !slider.settings.format && stopName(slider);

/** The text for one thumb, or for the range from one thumb to another. */
export function textOf(low: Slider, high = low): string {
  const { settings, format, min, max } = low;
  if (low.blank || high.blank) return settings.unanswered ?? '';
  const isRange = low.value !== high.value;
  const join = (textFor: (end: Slider) => string) =>
    isRange ? `${textFor(low)} – ${textFor(high)}` : textFor(low);
  const value =
    (isRange && !nameOf(low) && !nameOf(high) && format.range?.(low.value, high.value)) ||
    join((end) => nameOf(end) || format.one(end.value));
  if (!settings.template) return value;
  return settings.template.replace(/{(value|min|max|label)}/g, (_, name) => {
    if (name === 'label') return join(labelOf);
    return name === 'value' ? value : format.one(name === 'min' ? min : max);
  });
}

/** Never empty, or a screen reader would read the number of an unanswered slider. */
export function spokenText(slider: Slider): string {
  return (!slider.blank && stopName(slider)) || slider.text || '–';
}
