// The text for a slider with a template, `min-text`, `max-text` or datalist labels.
import { formatOf, formatRange, type Slider } from '../core/feature.js';
import { fillTemplate, labelOf, shownName, standsAlone, withEndText, withName } from './names.js';

const endTextOf = ({ model, value }: Slider) => model.endText?.(value);

function shown(low: Slider, high: Slider): string {
  const { template } = low.model;
  const { one } = formatOf(low);
  const isRange = low.value !== high.value;
  const join = (textFor: (end: Slider) => string) =>
    isRange ? `${textFor(low)} – ${textFor(high)}` : textFor(low);
  const value = [low, high].some((end) => shownName(end) || endTextOf(end))
    ? join((end) => withEndText(end.model, end.value, shownName(end) || one(end.value)))
    : formatRange(low, low.value, high.value);
  if (!template || (!isRange && standsAlone(endTextOf(low)))) return value;
  return fillTemplate(template, {
    value,
    label: join(labelOf),
    min: one(low.track.min),
    max: one(low.track.max),
  });
}

const spoken = (slider: Slider) => withName(slider, shown(slider, slider));

export const phrasing = { shown, spoken };
