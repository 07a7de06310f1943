import { constrain, type Feature, type Grip, type Pull } from '../../core/feature.js';

export interface FineOptions {
  /** Holding Shift slows a drag to a tenth of the pointer's speed, or to this fraction: `0.25`. */
  fine?: boolean | number;
}

function lagBehind(grip: Grip, { from, to }: Pull, share: number): number {
  const { slider } = grip;
  const heading = to < from ? -1 : 1;
  const { thumbs, curve } = slider.track;
  // The pointer may be past where the thumb had to stop. Measure the way back from the thumb.
  const values = grip.constrain?.(-heading * Infinity) ?? constrain(slider, -heading * Infinity);
  const stop = curve.toPosition(values[thumbs.indexOf(slider)]!);
  if ((stop - (from - grip.offset)) * heading > 0) grip.offset = from - stop;
  grip.offset += (to - from) * (1 - share);
  return share;
}

/** Shift slows the drag, for fine adjustment. */
export const fine: Feature<{ fine: number }> = {
  name: 'fine',
  rules: {
    fine: {
      parse: (text) => (!text ? 0.1 : +text > 0 && +text <= 1 ? +text : undefined),
      fix: 'leave it empty, or use a share such as 0.25',
    },
  },

  attach({ thumbs }) {
    for (const { model } of thumbs) {
      const { fine: share } = model.settings;
      if (share) model.slow = (grip, pull) => (pull.shiftKey ? lagBehind(grip, pull, share) : 1);
    }
  },

  manages: ({ model }) => model.settings.fine,
};
