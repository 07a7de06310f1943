import type { Feature } from '../../core/feature.js';
import { decimalsOf } from '../../math/numbers.js';

/** A label of `true` means the value, in the slider's format. */
type ExtraMark = [value: number, label: string | true | null];

/** Ticks that a datalist cannot express: those with formatted labels, and those between steps. */
export const extraMarks: Feature<{ extraMarks: ExtraMark[] }> = {
  // Sharing this name makes the feature run just before `scale`.
  name: 'curves',
  rules: {
    extraMarks: { parse: (text) => (JSON.parse(text) as { list: ExtraMark[] }).list, fix: '' },
  },

  attach({ lead, thumbs }) {
    const { settings, grid, wording } = lead.model;
    const given = settings.extraMarks?.filter(([value]) => grid(value) === value);
    if (!given) return;
    const { one } = wording(lead, Math.max(0, ...given.map(([value]) => decimalsOf(value))));
    const marks = given.map(([value, label]) =>
      label === true ? { value, label: one(value) } : { value, label: label ?? '', listed: true },
    );
    for (const { model } of thumbs) model.marks = marks;
  },
};
