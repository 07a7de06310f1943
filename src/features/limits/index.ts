import { anyText, type Feature, rejectOption, type Slider } from '../../core/feature.js';
import { gridWithout, type Stretch } from '../../math/blocking.js';
import { clamp } from '../../math/numbers.js';
import { drawHatch } from './hatch.js';
import { hasDoubtfulComma, readList } from './list.js';

type Value = number | string;

export interface LimitOptions {
  /**
   * The lowest and highest values that can be chosen, such as `20 80`. The track still shows `min`
   * to `max`.
   */
  limits?: string | readonly [low: Value, high: Value];
  /** Ranges and single values that cannot be chosen. `30 60, 75` blocks 30 to 60, and 75. */
  blocked?: string | readonly (Value | readonly Value[])[];
}

type Limited = Slider<{ limits: string; blocked: string }>;

const commaFix =
  'this comma is ambiguous; write numbers as 1000 or 1.5, and put a space after a comma between values';

function limitsFrom(parts: number[][]): Stretch[] | undefined {
  const [low = NaN, high = NaN, ...more] = parts.flat();
  if (!(low <= high) || more.length) return undefined;
  return [
    [-Infinity, low],
    [high, Infinity],
  ];
}

function blockedFrom(parts: number[][]): Stretch[] | undefined {
  if (parts.some((values) => values.length > 2 || values.some(isNaN))) return undefined;
  return parts
    .filter((values) => values.length)
    .map((values) => [Math.min(...values), Math.max(...values)]);
}

const kinds = [
  ['limits', limitsFrom, 'use a low and a high value, such as "20 80"'],
  ['blocked', blockedFrom, 'use ranges and single values separated by commas, such as "30 60, 75"'],
] as const;

/** Removes the blocked ranges from the valid values, and returns the ranges that were applied. */
function block(slider: Limited): Stretch[] {
  const { model, track } = slider;
  const { grid, bounds, settings } = model;
  const nudge = bounds.step / 2 || (track.max - track.min) / 1000 || 1;
  let all: Stretch[] = [];
  for (const [name, rangesFrom, fix] of kinds) {
    const text = settings[name];
    if (!text) continue;
    const parts = readList(slider, text);
    if (hasDoubtfulComma(slider, text, parts)) {
      rejectOption(model, name, commaFix);
      continue;
    }
    const ranges = rangesFrom(parts);
    const rest = ranges && gridWithout(grid, [...all, ...ranges], nudge);
    if (!rest) {
      rejectOption(model, name, ranges ? 'this blocks every value; leave at least one' : fix);
      continue;
    }
    model.grid = rest;
    all = [...all, ...ranges];
  }
  return all;
}

const isLimited = ({ model }: Limited) => model.settings.limits || model.settings.blocked;

function limit(slider: Limited) {
  const ranges = block(slider);
  if (ranges.length === 0) return;
  const { model, track } = slider;
  const { aim, grid } = model;
  const [first, last] = [grid(-Infinity), grid(Infinity)].map(track.curve.toPosition);
  // With snapping, the thumb follows the pointer between stops. Keep it within the limits.
  model.aim = (_, position, ...rest) => aim(slider, clamp(position, first!, last!), ...rest);
  if (slider === track.lead) drawHatch(slider, ranges);
}

/** Values that are on the track, but cannot be chosen. */
export const limits: Feature<{ limits: string; blocked: string }> = {
  name: 'limits',
  rules: { limits: anyText, blocked: anyText },
  attach: ({ thumbs }) => thumbs.filter(isLimited).forEach(limit),
  manages: isLimited,
};
