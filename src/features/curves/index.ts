import { type Feature, oneOf, rejectOption, type Slider, valueNear } from '../../core/feature.js';
import { decadeTicks, evenlySpaced, logarithmic, power, ticksAlong } from '../../math/nonlinear.js';
import { decimalsOf } from '../../math/numbers.js';
import { listedMarks } from '../../shared/datalist.js';
import { roundValues } from '../../shared/notes.js';
import { withEnds } from '../../shared/track.js';

export interface CurveOptions {
  /** A track that is not linear: `log`, a power such as `pow:2`, or `marks` evenly spaced. */
  curve?: 'log' | 'marks' | 'linear' | `pow:${number}`;
}

/** For each slider, the last value off the rungs that a key took it away from. */
const departures = new WeakMap<Slider, number>();

/** Keys climb a fixed ladder of round values, a hundredth of the track apart, so one undoes another. */
function strideByRungs(slider: Slider) {
  const { stride } = slider;
  slider.stride = (heading, isBig) => {
    const { value, grid, stops } = slider;
    if (stops) return stride(heading, isBig);
    const rungs = Array.from({ length: 101 }, (_, rung) =>
      grid(valueNear(slider, rung / 100, 0.0025)),
    );
    if (!rungs.includes(value)) departures.set(slider, value);
    const ahead = [...rungs, departures.get(slider) ?? value]
      .filter((rung) => (rung - value) * heading > 0)
      .sort((one, other) => (one - other) * heading);
    return ahead[isBig ? 9 : 0] ?? heading * Infinity;
  };
}

/** With no steps, a curve gives much of its track to values that the usual decimals would show as 0. */
function showSmallValues(slider: Slider) {
  const { wording } = slider;
  slider.wording = (given, decimals) => {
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
  slider.format = slider.wording(slider);
}

function bend(slider: Slider, name: string) {
  const { min, max, bounds } = slider;
  let ticks = (count: number) => ticksAlong(slider.curve, count);
  if (name === 'log') {
    if (min < 0) return rejectOption(slider, 'curve', 'a log curve needs a min of 0 or more');
    const lift = min ? 0 : bounds.step || max / 1000;
    slider.curve = logarithmic(min, max, lift);
    if (max / (min + lift) >= 100) ticks = (count) => decadeTicks(min + lift, max, count);
  } else if (name === 'marks') {
    const joints = listedMarks(slider).map(({ value }) => value);
    if (!joints.length) return rejectOption(slider, 'curve', 'add a datalist with the marks');
    slider.curve = evenlySpaced(
      [...new Set([min, ...joints, max])].sort((one, other) => one - other),
    );
  } else slider.curve = power(min, max, Number(name.slice(4)));
  // A calendar knows better which of its values are round.
  if (!roundValues.get(slider))
    roundValues.set(slider, (count) => withEnds(slider, ticks(count), count));
  if (!bounds.step) showSmallValues(slider);
  strideByRungs(slider);
  slider.managed = true;
}

/** Tracks that are not linear. The input still holds the real value. */
export const curves: Feature<{ curve: string }> = {
  name: 'curves',
  rules: {
    curve: oneOf(/^(log|marks|linear|pow:(?=.*[1-9])\d*\.?\d+)$/, 'use log, marks or pow:2'),
  },

  shape(slider) {
    // One track has one curve.
    const name = slider.peers.find(({ settings }) => settings.curve)?.settings.curve;
    if (name && name !== 'linear' && slider.max > slider.min) bend(slider, name);
  },
};
