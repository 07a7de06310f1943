// Works out a track's model from its markup and options, with a step for features between each part.
import { linear } from '../math/curve.js';
import { stepGrid, stopGrid } from '../math/grid.js';
import { roundTicks } from '../math/ticks.js';
import { readBounds } from './bounds.js';
import { showReady } from './crowd.js';
import { borrowAttribute, flag, lendStyle, runAll, setAttribute } from './dom.js';
import { localeOf, plainNumber } from './format.js';
import { placeScale } from './layout.js';
import { allMarks, listedMarks, withEnds } from './marks.js';
import { readMarkup, readScript, reject } from './options.js';
import { bindOutputs } from './output.js';
import { gripOn } from './pointer.js';
import { features } from './registry.js';
import { unwatchSize, watchSize } from './resize.js';
import { createScale, onScaleClick, showScale } from './scale.js';
import type { Model, Slider } from './types.js';
import { sync } from './value.js';

const scaleTokens = [
  'accent',
  'fill-color',
  'thumb-size',
  'thumb-width',
  'tick-color',
  'label-color',
].map((name) => `--range-${name}`);

const parseLoosely = (text: string) => (text.trim() ? Number(text) : NaN);

function start(slider: Slider, peers: Slider[], host?: Element) {
  const { input } = slider;
  runAll(slider.undo);
  slider.peers = peers;
  slider.root = input.getRootNode();
  slider.settings = readScript(slider.options, readMarkup(input, host ? readMarkup(host, {}) : {}));
  slider.locale = localeOf(input);
  slider.managed = slider.needsScale = false;
  slider.tokens = scaleTokens;
  slider.painters = [];
  slider.parse = parseLoosely;
  slider.spelling = undefined;
  slider.ticks = (count) => withEnds(slider, roundTicks(slider.min, slider.max, count), count);
  slider.tickLabel = (value) => slider.format.one(value);
  slider.constrain = (wanted) => [slider.grid(wanted)];
  slider.reconcile = () => slider.constrain(Number(input.value));
  slider.grip = (press) => gripOn(slider, press);
}

function readTrack(slider: Slider) {
  const { peers, settings } = slider;
  slider.min = peers.reduce((least, { bounds }) => Math.min(least, bounds.min), Infinity);
  slider.max = peers.reduce((most, { bounds }) => Math.max(most, bounds.max), -Infinity);
  slider.curve = linear(slider.min, slider.max);
  slider.grid = stepGrid(slider.bounds);
  slider.format = (settings.format ?? plainNumber)(slider);
  slider.given = listedMarks(slider);
  if (settings.origin !== undefined && isNaN(slider.parse(settings.origin))) {
    reject(slider, 'origin', 'use a value of the slider');
  }
}

function stopsOf({ marks, grid, settings }: Slider): Model['stops'] {
  if (settings.snap !== '') return undefined;
  const stops = marks.filter(({ value, passing }) => !passing && grid(value) === value);
  return stops.length ? stops.map(({ value }) => value) : undefined;
}

export function removeScale(slider: Slider) {
  const { input, scale } = slider;
  if (!scale) return;
  const holder = scale.element.parentElement;
  scale.element.remove();
  if (holder?.hasAttribute('data-detent-holder') && !holder.querySelector(':scope>range-scale')) {
    setAttribute(holder, 'data-detent-holder');
  }
  unwatchSize(scale.element);
  setAttribute(input, 'data-detent-room');
  slider.scale = undefined;
}

function setUpScale(slider: Slider) {
  const { input, peers, marks } = slider;
  const isNeeded = slider === peers[0] && (marks.length || peers.some((peer) => peer.needsScale));
  if (!isNeeded) return removeScale(slider);
  if (!slider.scale) {
    const element = createScale(input);
    element.addEventListener('click', (event) => onScaleClick(slider, event));
    element.hidden = slider.isFar;
    slider.scale = { element, marks: [], place: () => placeScale(slider) };
  }
  showScale(slider, slider.scale);
}

function build(slider: Slider) {
  const { input, settings } = slider;
  slider.marks = allMarks(slider);
  slider.stops = stopsOf(slider);
  if (slider.stops) slider.grid = stopGrid(slider.stops);
  slider.managed ||= Boolean(
    settings.snap !== undefined || settings.magnet || settings.readonly || settings.vertical,
  );
  showReady(slider);
  flag(slider, input, 'managed', slider.managed);
  flag(slider, input, 'upright', settings.vertical);
  flag(slider, input, 'fixed', settings.readonly);
  if (settings.readonly) borrowAttribute(slider.undo, input, 'aria-readonly', 'true');
  if (settings.origin || slider.peers[1])
    for (const name of ['--_from', '--_to']) lendStyle(slider, name);
  if (!input.isConnected) watchSize(input);
  bindOutputs(slider);
  setUpScale(slider);
}

export function configure(peers: Slider[], host?: Element) {
  const runFeatures = (step: 'prepare' | 'shape' | 'attach') =>
    features.forEach(
      (feature) => feature[step] && peers.forEach((peer) => feature[step]!(peer, host)),
    );
  peers.forEach((peer) => start(peer, peers, host));
  runFeatures('prepare');
  peers.forEach((peer) => (peer.bounds = readBounds(peer.input)));
  peers.forEach(readTrack);
  runFeatures('shape');
  peers.forEach(build);
  runFeatures('attach');
  sync(peers[0]!);
}
