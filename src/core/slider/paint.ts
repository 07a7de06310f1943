import { linear } from '../../math/linear.js';
import { clamp } from '../../math/numbers.js';
import { setStyle } from '../dom/elements.js';
import { speak } from './text.js';
import type { Slider } from './types.js';

/** Where the thumb belongs, apart from any glide. */
export function placeOf({ held, curve, value }: Slider): number {
  return held ?? curve.toPosition(value);
}

/** The stretch of the track that is filled. It starts below 0 where it runs from the very end. */
export function fillOf({ peers, settings, position, curve, min, max, parse }: Slider) {
  const { origin } = settings;
  const start = origin ? clamp(parse(origin), min, max) : min;
  const from = start > min ? curve.toPosition(start) : -1;
  const ends = peers[1] ? peers.map((peer) => peer.position) : [from, position];
  return [Math.min(...ends), Math.max(...ends)] as const;
}

/** Shows the state of a whole track. */
export function paint({ peers }: Slider) {
  for (const slider of peers) {
    const { input, bounds } = slider;
    const position = (slider.position = clamp(placeOf(slider) + slider.lag, 0, 1));
    speak(slider);
    setStyle(input, '--range-position', position);
    if (slider.managed) {
      const nativePosition = linear(bounds.min, bounds.max).toPosition(slider.value);
      setStyle(input, '--detent-shift', position - nativePosition);
    }
  }
  const lead = peers[0]!;
  if (peers[1] || lead.settings.origin) {
    const [from, to] = fillOf(lead);
    setStyle(lead.input, '--detent-from', from);
    setStyle(lead.input, '--detent-to', to);
  }
  for (const { painters } of peers) for (const painter of painters) painter();
}
