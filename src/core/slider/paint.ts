import { linear } from '../../math/linear.js';
import { clamp } from '../../math/numbers.js';
import { setStyle } from '../dom/elements.js';
import { isManaged } from './managed.js';
import { speak } from './text.js';
import type { Slider, Track } from './types.js';

/** The thumb's position, ignoring any animation in progress. */
export function targetPositionOf({ held, track, value }: Slider): number {
  return held ?? track.curve.toPosition(value);
}

/**
 * The start and end of the fill. -1 or 2 means that it reaches the edge of the track, beyond the
 * thumb's travel.
 */
export function fillOf({ thumbs, lead, curve, min, max }: Track) {
  const { settings, parse } = lead.model;
  const start = settings.origin ? clamp(parse(settings.origin), min, max) : min;
  const from = start <= min ? -1 : start >= max ? 2 : curve.toPosition(start);
  const ends = thumbs.length > 1 ? thumbs.map(({ position }) => position) : [from, lead.position];
  return [Math.min(...ends), Math.max(...ends)] as const;
}

export function paint(track: Track) {
  const { thumbs, lead, painters } = track;
  for (const slider of thumbs) {
    const { input, model } = slider;
    const position = clamp(targetPositionOf(slider) + slider.lag, 0, 1);
    slider.position = position;
    speak(slider);
    setStyle(input, '--range-position', position);
    if (isManaged(slider)) {
      const nativePosition = linear(model.bounds.min, model.bounds.max).toPosition(slider.value);
      setStyle(input, '--detent-shift', position - nativePosition);
    }
  }
  if (thumbs.length > 1 || lead.model.settings.origin) {
    const [from, to] = fillOf(track);
    setStyle(lead.input, '--detent-from', from);
    setStyle(lead.input, '--detent-to', to);
  }
  for (const painter of painters) painter();
}
