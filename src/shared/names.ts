// Where the author's name for a value goes in its text.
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
