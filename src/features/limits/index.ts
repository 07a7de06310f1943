import { anyText, type Feature, rejectOption, type Slider } from '../../core/feature.js';
import { gridWithout, type Stretch } from '../../math/blocking.js';
import { clamp } from '../../math/numbers.js';
import { drawHatch } from './hatch.js';

type Value = number | string;

export interface LimitOptions {
  /** Two values, such as `20 80`. The track spans `min` to `max`, and a thumb stays within these. */
  limits?: string | readonly [low: Value, high: Value];
  /** Stretches and single values that cannot be chosen, such as `30 60, 75`. */
  blocked?: string | readonly (Value | readonly Value[])[];
}

type Limited = Slider<{ limits: string; blocked: string }>;

const valuesIn = ({ model }: Slider, text: string) => (text.match(/\S+/g) ?? []).map(model.parse);

function readLimits(slider: Slider, text: string): Stretch[] | undefined {
  const [low = NaN, high = NaN, ...more] = valuesIn(slider, text.replace(/,\s/, ' '));
  if (!(low <= high) || more.length) return undefined;
  return [
    [-Infinity, low],
    [high, Infinity],
  ];
}

function readBlocked(slider: Slider, text: string): Stretch[] | undefined {
  const parts = text.split(',').map((part) => valuesIn(slider, part));
  if (parts.some((values) => values.length > 2 || values.some(isNaN))) return undefined;
  return parts
    .filter((values) => values.length)
    .map((values) => [Math.min(...values), Math.max(...values)]);
}

const kinds = [
  ['limits', readLimits, 'use a low and a high value, such as "20 80"'],
  ['blocked', readBlocked, 'use values and pairs of values, such as "30 60, 75"'],
] as const;

/** Takes the stretches out of the legal values, and gives those that it could. */
function block(slider: Limited): Stretch[] {
  const { model, track } = slider;
  const { grid, bounds, settings } = model;
  const nudge = bounds.step / 2 || (track.max - track.min) / 1000 || 1;
  let all: Stretch[] = [];
  for (const [name, read, fix] of kinds) {
    const text = settings[name];
    if (!text) continue;
    const stretches = read(slider, text);
    const rest = stretches && gridWithout(grid, [...all, ...stretches], nudge);
    if (rest) [model.grid, all] = [rest, [...all, ...stretches]];
    else rejectOption(model, name, stretches ? 'leave a value that can be chosen' : fix);
  }
  return all;
}

const isLimited = ({ model }: Limited) => model.settings.limits || model.settings.blocked;

function limit(slider: Limited) {
  const stretches = block(slider);
  if (!stretches[0]) return;
  const { model, track } = slider;
  const { aim, grid } = model;
  const [first, last] = [grid(-Infinity), grid(Infinity)].map(track.curve.toPosition);
  // A snapping thumb follows the pointer, but not past a limit.
  model.aim = (_, position, ...rest) => aim(slider, clamp(position, first!, last!), ...rest);
  if (slider === track.lead) drawHatch(slider, stretches);
}

/** Values that are on the track, but cannot be chosen. */
export const limits: Feature<{ limits: string; blocked: string }> = {
  name: 'limits',
  rules: { limits: anyText, blocked: anyText },
  attach: ({ thumbs }) => thumbs.filter(isLimited).forEach(limit),
  manages: isLimited,
};
