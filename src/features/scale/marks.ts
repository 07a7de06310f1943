import { decimalsFor, rejectOption, type Slider } from '../../core/feature.js';
import { generatedMarks, type Plan } from '../../math/marks.js';
import { hasTooManyMarks, tooManyMarks } from '../../shared/datalist.js';
import type { TrackMark } from '../../shared/notes.js';
import { withEndText } from '../../shared/names.js';
import { trackBounds } from '../../shared/track.js';
import type { ScaleSettings } from './options.js';

/** In pixels: the space for one automatic label on a vertical track, and for a month's name. */
const verticalPitch = 32;
const calendarPitch = 45;

export function planOf(slider: Slider<ScaleSettings>): Plan {
  const { model, track } = slider;
  const { input, settings, labeller, marksAreStops, roundValues } = model;
  for (const name of ['ticks', 'labels'] as const) {
    if (hasTooManyMarks(track, settings[name])) rejectOption(model, name, tooManyMarks);
  }
  const isVertical = settings.vertical || input.hasAttribute('data-detent-upright');
  const horizontalPitch = labeller && !marksAreStops ? calendarPitch : undefined;
  return {
    ...settings,
    bounds: trackBounds(slider),
    curve: track.curve,
    areStops: marksAreStops,
    countsFromMin: Boolean(labeller),
    pitch: isVertical ? verticalPitch : horizontalPitch,
    roundValues,
    wording(values) {
      const own = labeller?.(values);
      return (value, decimals) => {
        const format = own ?? model.wording(slider, Math.min(decimalsFor(slider), decimals)).one;
        return withEndText(model, value, format(value));
      };
    },
  };
}

/**
 * Merges the given and the generated marks, sorted. The first label on each side of a value wins.
 */
export function allMarks(plan: Plan, given: TrackMark[], length?: number, retries?: number) {
  const byValue = new Map<number, TrackMark>();
  for (const mark of [...given, ...generatedMarks(plan, length, retries)] as TrackMark[]) {
    const other = byValue.get(mark.value);
    if (!other) byValue.set(mark.value, mark);
    else if (!other.label || other.passing) {
      byValue.set(mark.value, { ...mark, label: other.label || mark.label });
    } else if (other.side && !other.under && !mark.side) {
      byValue.set(mark.value, { ...other, under: mark.label });
    }
  }
  return [...byValue.values()].sort((one, other) => one.value - other.value);
}
