import {
  type Feature,
  keep,
  type Model,
  oneOf,
  rejectOption,
  type Slider,
  valueNear,
} from '../../core/feature.js';
import { decadeTicks, evenlySpaced, logarithmic, power, ticksAlong } from '../../math/nonlinear.js';
import { decimalsOf } from '../../math/numbers.js';
import { withEnds } from '../../math/ticks.js';
import { listedMarks } from '../../shared/datalist.js';
import { ownerOf, trackBounds } from '../../shared/track.js';

export interface CurveOptions {
  /**
   * A non-linear scale: `log` for logarithmic, a power such as `pow:2`, or `marks` to space the
   * datalist's values evenly.
   */
  curve?: 'log' | 'marks' | 'linear' | `pow:${number}`;
}

/**
 * Makes the keys move between 101 fixed round values ("rungs"), 1% of the track apart, so that
 * pressing Right and then Left returns to the same value.
 */
function strideByRungs(slider: Slider) {
  const { model, track } = slider;
  const { stride } = model;
  /** The last value between two rungs that a key moved away from, so that keys can return to it. */
  const departure = keep<{ value?: number }>(slider, 'departure', () => ({}));
  model.stride = (_, heading, isBig) => {
    const { value } = slider;
    if (model.stops) return stride(slider, heading, isBig);
    const rungs = Array.from({ length: 101 }, (_, rung) =>
      model.grid(valueNear(track, rung / 100, 0.0025)),
    );
    if (!rungs.includes(value)) departure.value = value;
    const ahead = [...rungs, departure.value ?? value]
      .filter((rung) => (rung - value) * heading > 0)
      .sort((one, other) => (one - other) * heading);
    return ahead[isBig ? 9 : 0] ?? heading * Infinity;
  };
}

/**
 * With `step="any"`, much of a non-linear track may hold values below 1, which the default decimals
 * would round to 0. This shows them with three significant digits.
 */
function showSmallValues(model: Model) {
  const { wording } = model;
  model.wording = (given, decimals) => {
    const usual = wording(given, decimals);
    const isSmall = (value: number) => value !== 0 && Math.abs(value) < 1;
    return {
      one(value) {
        if (!isSmall(value)) return usual.one(value);
        return wording(given, decimalsOf(Number(value.toPrecision(3)))).one(value);
      },
      range: (low, high) => (isSmall(low) || isSmall(high) ? '' : (usual.range?.(low, high) ?? '')),
    };
  };
}

/**
 * Sets the track's non-linear scale, and returns a function that picks round values for its ticks.
 * Warns and returns nothing if the scale cannot be used.
 */
function applyCurve(owner: Slider, name: string): ((count: number) => number[]) | void {
  const { model, track } = owner;
  const { min, max } = track;
  const reject = (fix: string) => rejectOption(model, 'curve', fix);
  if (name === 'log') {
    if (min < 0) return reject('a logarithmic scale needs a min of 0 or more');
    const lift = min ? 0 : model.bounds.step || max / 1000;
    track.curve = logarithmic(min, max, lift);
    if (max / (min + lift) >= 100) return (count) => decadeTicks(min + lift, max, count);
  } else if (name === 'marks') {
    const joints = listedMarks(owner).map(({ value }) => value);
    if (!joints.length) return reject('add a datalist with the values to space evenly');
    track.curve = evenlySpaced(
      [...new Set([min, ...joints, max])].sort((one, other) => one - other),
    );
  } else track.curve = power(min, max, Number(name.slice(4)));
  return (count) => ticksAlong(track.curve, count);
}

/** Logarithmic and other non-linear scales. The input holds the real value, not a position. */
export const curves: Feature<{ curve: string }> = {
  name: 'curves',
  rules: {
    curve: oneOf(
      /^(log|marks|linear|pow:(?=.*[1-9])\d*\.?\d+)$/,
      'use log, marks or a power such as pow:2',
    ),
  },

  attach(track) {
    const owner = ownerOf(track, 'curve');
    const name = owner?.model.settings.curve ?? 'linear';
    const isCurved = name !== 'linear' && track.max > track.min;
    if (!owner || !isCurved) return;
    const ticks = applyCurve(owner, name);
    if (!ticks) return;
    for (const slider of track.thumbs) {
      const { model } = slider;
      // A date or time format has already chosen its own round values.
      model.roundValues ??= (count) =>
        withEnds({ bounds: trackBounds(slider), curve: track.curve }, ticks(count), count);
      if (!model.bounds.step) showSmallValues(model);
      strideByRungs(slider);
    }
  },

  manages: ({ model }) => (model.settings.curve ?? 'linear') !== 'linear',
};
