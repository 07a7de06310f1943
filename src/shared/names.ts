// Adds datalist labels, templates, `min-text` and `max-text` to a value's text.
import type { Grid } from '../math/grid.js';
import type { TrackMark } from './notes.js';

/** The parts of a slider that this needs. */
export interface Named {
  value: number;
  model: {
    marks?: TrackMark[];
    stops?: number[];
    template?: string;
    settings: { format?: unknown };
  };
}

/** The label of the datalist option at the current value, if any. */
export function labelOf({ model, value }: Named): string {
  return model.marks?.find((mark) => mark.listed && mark.value === value)?.label ?? '';
}

/** The label, unless the template already shows it with `{label}`. */
const freeLabel = (slider: Named) =>
  slider.model.template?.includes('{label}') ? '' : labelOf(slider);

/** A stop with a label shows that instead of its number, unless the author chose a format. */
export const shownName = (slider: Named) =>
  slider.model.stops && !slider.model.settings.format && freeLabel(slider);

export const fillTemplate = (template: string, texts: Record<string, string>) =>
  template.replace(/{(value|min|max|label)}/g, (_, name: string) => texts[name]!);

/** The scale is hidden from screen readers, so this adds the current label to `aria-valuetext`. */
export function withName(slider: Named, text: string): string {
  const name = !shownName(slider) && freeLabel(slider);
  if (!name || name === text || Number(name) === slider.value) return text;
  return slider.model.stops ? `${name}, ${text}` : `${text}, ${name}`;
}

export type EndText = (value: number) => string | undefined;

/** Returns a function that gives `minText` or `maxText` for a value at that end of the track. */
export function endTextsOf(
  { minText, maxText }: { minText?: string; maxText?: string },
  grid: Grid,
): EndText {
  const [first, last] = [grid(-Infinity), grid(Infinity)];
  return (value) => (value <= first && minText) || (value >= last && maxText) || undefined;
}

/** Returns `text` or, at an end of the track, `minText` or `maxText` with `{value}` filled in. */
export const withEndText = ({ endText }: { endText?: EndText }, value: number, text: string) =>
  endText?.(value)?.split('{value}').join(text) ?? text;

/** A `minText` or `maxText` without `{value}`, such as "Off", is shown without the template. */
export const standsAlone = (endText?: string) =>
  endText !== undefined && !endText.includes('{value}');
