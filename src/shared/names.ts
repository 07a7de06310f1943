// Where the author's name for a value goes in its text.
import type { Grid } from '../math/grid.js';
import type { TrackMark } from './notes.js';

/** As much of a slider as that depends on. */
export interface Named {
  value: number;
  model: {
    marks?: TrackMark[];
    stops?: number[];
    template?: string;
    settings: { format?: unknown };
  };
}

/** The author's name for the value that the slider is on. */
export function labelOf({ model, value }: Named): string {
  return model.marks?.find((mark) => mark.listed && mark.value === value)?.label ?? '';
}

/** A template with `{label}` finds its own place for the name. */
const freeLabel = (slider: Named) =>
  slider.model.template?.includes('{label}') ? '' : labelOf(slider);

/** A named stop shows its name, unless the author chose a format. */
export const shownName = (slider: Named) =>
  slider.model.stops && !slider.model.settings.format && freeLabel(slider);

export const fillTemplate = (template: string, texts: Record<string, string>) =>
  template.replace(/{(value|min|max|label)}/g, (_, name: string) => texts[name]!);

/** The scale is hidden from screen readers, so the value text has the name of a mark too. */
export function withName(slider: Named, text: string): string {
  const name = !shownName(slider) && freeLabel(slider);
  if (!name || name === text || Number(name) === slider.value) return text;
  return slider.model.stops ? `${name}, ${text}` : `${text}, ${name}`;
}

export type EndText = (value: number) => string | undefined;

/** Returns a function that finds the author's text for a value at an end of the track. */
export function endTextsOf(
  { minText, maxText }: { minText?: string; maxText?: string },
  grid: Grid,
): EndText {
  const [first, last] = [grid(-Infinity), grid(Infinity)];
  return (value) => (value <= first && minText) || (value >= last && maxText) || undefined;
}

/** The usual text of a value, or at an end of the track the author's text for that. */
export const withEndText = ({ endText }: { endText?: EndText }, value: number, text: string) =>
  endText?.(value)?.split('{value}').join(text) ?? text;

/** An end's text without `{value}`, such as "Off", is not put into the template. */
export const standsAlone = (endText?: string) =>
  endText !== undefined && !endText.includes('{value}');
