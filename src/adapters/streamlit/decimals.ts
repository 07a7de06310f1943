import type { Feature, FormatMaker } from '../../core/feature.js';

/**
 * Rounds the displayed value when the bounds are computed from data. The value keeps all its
 * digits.
 */
export const rounding: Feature<{ decimals: number }> = {
  name: 'formats',
  rules: { decimals: { parse: Number, fix: '' } },

  prepare(draft) {
    const { format, decimals } = draft.settings;
    if (!format || decimals === undefined) return;
    const rounded: FormatMaker = (slider, wanted = decimals) =>
      format(slider, Math.min(wanted, decimals));
    draft.settings.format = Object.assign(rounded, format);
    draft.wording = draft.settings.format;
  },
};
