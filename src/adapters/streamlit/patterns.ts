import type { Feature } from '../../core/feature.js';
import { formatMoment } from './moment.js';
import { formatNumber } from './printf.js';

/** Rewords a slider by one of `st.slider`'s patterns, and leaves it its kind: a date is still one. */
export const patterns: Feature<{ pattern: string }> = {
  rules: { pattern: { parse: (text) => (JSON.parse(text) as { text: string }).text, fix: '' } },

  prepare(draft) {
    const { settings } = draft;
    const { pattern } = settings;
    if (pattern === undefined) return;
    const isTime = settings.format?.measure;
    draft.wording = ({ model: { bounds } }) => ({
      one: (value) =>
        isTime ? formatMoment(pattern, value) : formatNumber(pattern, value, bounds.step),
    });
  },
};
