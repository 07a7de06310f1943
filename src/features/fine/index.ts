import { constrain, type Feature, type Grip, type Pull } from '../../core/feature.js';

export interface FineOptions {
  /** Holding Shift slows a drag to a tenth of the pointer's speed, or to this fraction: `0.25`. */
  fine?: boolean | number;
}

function lagBehind(grip: Grip, { from, to }: Pull, speed: number): number {
  const { slider } = grip;
  const heading = to < from ? -1 : 1;
  const { thumbs, curve } = slider.track;
  // The pointer may be past where the thumb had to stop. Measure the way back from the thumb.
  const values = grip.constrain?.(-heading * Infinity) ?? constrain(slider, -heading * Infinity);
  const stop = curve.toPosition(values[thumbs.indexOf(slider)]!);
  if ((stop - (from - grip.offset)) * heading > 0) grip.offset = from - stop;
  grip.offset += (to - from) * (1 - speed);
  return speed;
}

/** Shift slows the drag, for fine adjustment. */
export const fine: Feature<{ fine: number }> = {
  name: 'fine',
  rules: {
    fine: {
      parse(text) {
        const speed = text ? Number(text) : 0.1;
        return speed > 0 && speed <= 1 ? speed : undefined;
      },
      fix: 'leave it empty, or use a fraction of the normal speed, such as 0.25',
    },
  },

  attach({ thumbs }) {
    for (const { model } of thumbs) {
      const { fine: speed } = model.settings;
      if (speed) model.slow = (grip, pull) => (pull.shiftKey ? lagBehind(grip, pull, speed) : 1);
    }
  },

  manages: ({ model }) => model.settings.fine,
};
