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
  /** A track that is not linear: `log`, a power such as `pow:2`, or `marks` evenly spaced. */
  curve?: 'log' | 'marks' | 'linear' | `pow:${number}`;
}

/** Keys climb a fixed ladder of round values, a hundredth of the track apart, so one undoes another. */
function strideByRungs(slider: Slider) {
  const { model, track } = slider;
  const { stride } = model;
  /** The last value off the rungs that a key took the slider away from. */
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

/** With no steps, a curve gives much of its track to values that the usual decimals would show as 0. */
function showSmallValues(model: Model) {
  const { wording } = model;
  model.wording = (given, decimals) => {
    const usual = wording(given, decimals);
    const isSmall = (value: number) => value !== 0 && Math.abs(value) < 1;
    return {
      one: (value) =>
        (isSmall(value) ? wording(given, decimalsOf(Number(value.toPrecision(3)))) : usual).one(
          value,
        ),
      range: (low, high) => (isSmall(low) || isSmall(high) ? '' : (usual.range?.(low, high) ?? '')),
    };
  };
}

/** Bends the track, and gives a function for its round values. Gives nothing if it cannot. */
function bend(owner: Slider, name: string): ((count: number) => number[]) | void {
  const { model, track } = owner;
  const { min, max } = track;
  const reject = (fix: string) => rejectOption(model, 'curve', fix);
  if (name === 'log') {
    if (min < 0) return reject('a log curve needs a min of 0 or more');
    const lift = min ? 0 : model.bounds.step || max / 1000;
    track.curve = logarithmic(min, max, lift);
    if (max / (min + lift) >= 100) return (count) => decadeTicks(min + lift, max, count);
  } else if (name === 'marks') {
    const joints = listedMarks(owner).map(({ value }) => value);
    if (!joints.length) return reject('add a datalist with the marks');
    track.curve = evenlySpaced(
      [...new Set([min, ...joints, max])].sort((one, other) => one - other),
    );
  } else track.curve = power(min, max, Number(name.slice(4)));
  return (count) => ticksAlong(track.curve, count);
}

/** Tracks that are not linear. The input still holds the real value. */
export const curves: Feature<{ curve: string }> = {
  name: 'curves',
  rules: {
    curve: oneOf(/^(log|marks|linear|pow:(?=.*[1-9])\d*\.?\d+)$/, 'use log, marks or pow:2'),
  },

  attach(track) {
    const owner = ownerOf(track, 'curve');
    const name = owner?.model.settings.curve ?? 'linear';
    const ticks = name !== 'linear' && track.max > track.min && bend(owner!, name);
    if (!ticks) return;
    for (const slider of track.thumbs) {
      const { model } = slider;
      // A calendar knows better which of its values are round.
      model.roundValues ??= (count) =>
        withEnds({ bounds: trackBounds(slider), curve: track.curve }, ticks(count), count);
      if (!model.bounds.step) showSmallValues(model);
      strideByRungs(slider);
    }
  },

  manages: ({ model }) => (model.settings.curve ?? 'linear') !== 'linear',
};
