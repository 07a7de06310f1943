import { type Feature, onOrOff, setStyle, layerUntilRefresh } from '../../core/feature.js';
import { nthColour } from '../../shared/colours.js';
import { lengthTo, ownerOf } from '../../shared/track.js';

export interface SegmentOptions {
  /**
   * Colour the parts of the track before, between and after the thumbs with `--range-segment-1`,
   * `--range-segment-2` and so on.
   */
  segments?: boolean;
}

/** A colour for each part of the track before, between and after the thumbs. */
export const segments: Feature<{ segments: true }> = {
  name: 'segments',
  rules: { segments: onOrOff },

  attach(track) {
    if (!ownerOf(track, 'segments')) return;
    const { lead, thumbs, painters } = track;
    const colours = [lead, ...thumbs].map((_, index) => nthColour('--range-segment', index));
    layerUntilRefresh(lead, 'segments');
    painters.push(() => {
      const stops = thumbs.map(
        ({ position }, index) => `${colours[index]} 0 ${lengthTo(position)},`,
      );
      const isBlank = thumbs.some(({ blank }) => blank);
      setStyle(
        lead.input,
        '--detent-segments',
        isBlank ? '' : `${stops.join('')}${colours.at(-1)} 0 100%`,
      );
    });
  },
};
