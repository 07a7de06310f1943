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

/**
 * Enough retries to reduce `markLimit` labels to a handful. It stops the loop on a track too short
 * for any.
 */
export const retryLimit = 250;

/** What the author has asked for. An interval of 0 is automatic. */
export interface Plan {
  bounds: Bounds;
  curve: Curve;
  ticks?: number;
  labels?: number;
  /** The slider snaps to the ticks, so they must not depend on the track's length. */
  areStops?: boolean;
  /** An interval counts from `min`, even where other values would be rounder. */
  countsFromMin?: boolean;
  /**
   * The pixels to allow for each automatic label. By default it is estimated from the labels at the
   * two ends.
   */
  pitch?: number;
  /** Returns tick values for about `count` intervals, to use instead of round numbers. */
  roundValues?(count: number, perLabel: number): number[];
  /**
   * Returns a formatter for the labels at these values, which shows at most `decimals` decimals.
   */
  wording(values: number[]): (value: number, decimals: number) => string;
}

/** The track length in pixels to assume until the track is measured. */
const usualLength = 280;

/**
 * True for automatic labels, which switch to a larger round interval when crowded. Other labels are
 * thinned out, and their ticks stay.
 */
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
  // The first retry keeps the count, and only drops labels that crowd the two ends.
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
 * Returns the labels and then the unlabelled ticks, which may repeat their values. `retries` is how
 * many times the labels have failed to fit a track of this length.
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
