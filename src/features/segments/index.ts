import { type Feature, onOrOff, setStyle, layerUntilRefresh } from '../../core/feature.js';
import { nthColour } from '../../shared/colours.js';
import { lengthTo } from '../../shared/track.js';

export interface SegmentOptions {
  /** The stretches below, between and above the thumbs take `--range-segment-1`, `-2` and so on. */
  segments?: boolean;
}

/** A colour for each stretch that the thumbs cut the track into. */
export const segments: Feature<{ segments: true }> = {
  name: 'segments',
  rules: { segments: onOrOff },

  attach(lead) {
    const { input, peers } = lead;
    if (lead !== peers[0] || !peers.some(({ settings }) => settings.segments)) return;
    const colours = [lead, ...peers].map((_, index) => nthColour('--range-segment', index));
    layerUntilRefresh(lead, 'segments');
    lead.painters.push(() => {
      const stops = peers.map(
        ({ position }, index) => `${colours[index]} 0 ${lengthTo(position)},`,
      );
      const isBlank = peers.some(({ blank }) => blank);
      setStyle(
        input,
        '--detent-segments',
        isBlank ? '' : `${stops.join('')}${colours.at(-1)} 0 100%`,
      );
    });
  },
};
