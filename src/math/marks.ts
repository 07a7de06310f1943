// Which values get a generated tick or label, and with how many decimals.
import { type Bounds, stepGrid } from './grid.js';
import type { Curve } from './linear.js';
import { clamp, decimalsOf } from './numbers.js';
import {
  evenTicks,
  everyInterval,
  multiplesOf,
  readsBetterOnMultiples,
  roundTicks,
  thinned,
  withEnds,
} from './ticks.js';

/** Enough to thin `markLimit` labels out to a handful. It ends the tries on a track too short for any. */
export const retryLimit = 250;

/** What the author has asked for. An interval of 0 is automatic. */
export interface Plan {
  bounds: Bounds;
  curve: Curve;
  ticks?: number;
  labels?: number;
  /** The marks are the legal values, so they must not depend on the track's length. */
  areStops?: boolean;
  /** An interval counts from `min`, even where other values would be rounder. */
  countsFromMin?: boolean;
  /** In pixels: the room for an automatic label, where the texts of the two ends do not tell. */
  pitch?: number;
  /** In place of round numbers: values that cut the track into about `count` stretches. */
  roundValues?(count: number, perLabel: number): number[];
  /** Words the labels at these values, with no more decimals than given. */
  wording(values: number[]): (value: number, decimals: number) => string;
}

/** In pixels: what automatic marks are planned for until the track is measured. */
const usualLength = 280;

/** Crowded, such labels go to the next round interval. Others thin out, and leave their ticks. */
export const hasFluidLabels = ({ labels, areStops }: Plan) => labels === 0 && !areStops;

/** Each label has the decimals that it needs, and at least as many as any of `alike`. */
function labelled({ wording }: Plan, values: number[], alike: number[], run: number[] = []) {
  const word = wording(run);
  const shared = Math.max(0, ...alike.map(decimalsOf));
  return values.map((value) => ({
    value,
    label: word(value, Math.max(decimalsOf(value), shared)),
  }));
}

function automatic(plan: Plan, perLabel: number, length: number, retries: number): number[] {
  const { bounds, areStops } = plan;
  const { min, max } = bounds;
  const ends = labelled(plan, [min, max], [min, max]);
  const pitch =
    plan.pitch ?? 24 + 7 * clamp(Math.max(...ends.map(({ label }) => label.length)), 3, 8);
  const usual = clamp(Math.floor((areStops ? usualLength : length) / pitch), 2, 30);
  // The first retry keeps the count, and only clears the ends.
  const count = perLabel * (areStops ? usual : clamp(usual + 1 - retries, 1, usual));
  return (
    plan.roundValues?.(count, perLabel) ??
    withEnds(plan, areStops ? roundTicks(min, max, count) : evenTicks(bounds, count), count)
  );
}

function atInterval(plan: Plan, interval: number): number[] {
  const { min, max } = plan.bounds;
  if (!plan.areStops && !plan.countsFromMin && readsBetterOnMultiples(min, interval))
    return withEnds(plan, multiplesOf(interval, min, max), (max - min) / interval);
  const grid = stepGrid(plan.bounds);
  return everyInterval(min, max, interval).map((value) => grid(value));
}

/**
 * The labels, and then the bare ticks, which may be at the same values. `retries` is how often the
 * labels have proved not to fit on a track of this length.
 */
export function generatedMarks(plan: Plan, length = usualLength, retries = 0) {
  function valuesFor(interval: number | undefined, perLabel: number) {
    if (interval === undefined || plan.bounds.max === plan.bounds.min) return [];
    return interval ? atInterval(plan, interval) : automatic(plan, perLabel, length, retries);
  }
  const run = [...new Set(valuesFor(plan.labels, 1))];
  const isFluid = hasFluidLabels(plan);
  const kept = thinned(run, isFluid ? Math.sign(retries) : retries, plan.curve);
  const bare = [...(isFluid ? [] : run), ...valuesFor(plan.ticks, 5)];
  return [
    ...labelled(plan, kept, kept.slice(1, -1), kept),
    ...bare.map((value) => ({ value, label: '' })),
  ];
}
