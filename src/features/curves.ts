import { withEnds } from '../core/marks.js';
import { oneOf, reject } from '../core/options.js';
import type { Feature, Slider } from '../core/types.js';
import { decadeTicks, evenlySpaced, logarithmic, power, ticksAlong } from '../math/curves.js';

function bend(slider: Slider, name: string) {
  const { min, max, bounds, given } = slider;
  let ticks = (count: number) => ticksAlong(slider.curve, count);
  if (name === 'log') {
    if (min < 0) return reject(slider, 'curve', 'a log curve needs a min of 0 or more');
    const lift = min ? 0 : bounds.step || max / 1000;
    slider.curve = logarithmic(min, max, lift);
    if (max / (min + lift) >= 100) ticks = (count) => decadeTicks(min + lift, max, count);
  } else if (name === 'marks') {
    const joints = given.filter(({ listed }) => listed).map(({ value }) => value);
    if (!joints.length) return reject(slider, 'curve', 'add a datalist with the marks');
    slider.curve = evenlySpaced(
      [...new Set([min, ...joints, max])].sort((one, other) => one - other),
    );
  } else slider.curve = power(min, max, Number(name.slice(4)));
  slider.ticks = (count) => withEnds(slider, ticks(count), count);
  slider.managed = true;
}

/** Tracks that are not linear. The input still holds the real value. */
export const curves: Feature = {
  rules: {
    curve: oneOf(/^(log|marks|linear|pow:(?=.*[1-9])\d*\.?\d+)$/, 'use log, marks or pow:2'),
  },

  shape(slider) {
    // One track has one curve.
    const name = slider.peers.find(({ settings }) => settings.curve)?.settings.curve;
    slider.settings.curve = name === 'linear' ? undefined : name;
    if (slider.settings.curve && slider.max > slider.min) bend(slider, slider.settings.curve);
  },
};
