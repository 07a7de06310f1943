import type { Feature } from '../../core/feature.js';

export interface FineOptions {
  /** With Shift held, a drag moves a tenth as far, or by this share, such as `0.25`. */
  fine?: boolean | number;
}

/** A slower drag, for an exact value. */
export const fine: Feature<{ fine: number }> = {
  name: 'fine',
  rules: {
    fine: {
      parse: (text) => (!text ? 0.1 : +text > 0 && +text <= 1 ? +text : undefined),
      fix: 'leave it empty, or use a share such as 0.25',
    },
  },

  shape(slider) {
    const { fine: share } = slider.settings;
    if (!share) return;
    slider.shiftGain = share;
    slider.managed = true;
  },
};
