// Works out a track's model from its markup and options, with a step for features between each part.
import { linear } from '../math/curve.js';
import { stepGrid, stopGrid } from '../math/grid.js';
import { roundTicks } from '../math/ticks.js';
import { readBounds } from './bounds.js';
import { joinsCrowd, leaveCrowd } from './crowd.js';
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
  const shared = host ? readMarkup(host, {}) : {};
  Object.assign(slider, {
    peers,
    root: input.getRootNode(),
    settings: readScript(slider.options, readMarkup(input, shared)),
    locale: localeOf(input),
    managed: false,
    needsScale: false,
    tokens: scaleTokens,
    painters: [],
    parse: parseLoosely,
    spelling: undefined,
    ticks: (count) => withEnds(slider, roundTicks(slider.min, slider.max, count), count),
    tickLabel: (value) => slider.format.one(value),
    constrain: (wanted) => [slider.grid(wanted)],
    reconcile: () => slider.constrain(Number(input.value)),
    grip: (press) => gripOn(slider, press),
  } satisfies Partial<Slider>);
}

function readTrack(slider: Slider) {
  const { peers, settings } = slider;
  slider.min = Math.min(...peers.map(({ bounds }) => bounds.min));
  slider.max = Math.max(...peers.map(({ bounds }) => bounds.max));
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
  leaveCrowd(input);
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
    element.hidden = joinsCrowd(input);
    slider.scale = { element, marks: [], isFar: element.hidden, place: () => placeScale(slider) };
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
  setAttribute(input, 'data-range-ready', true);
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
  const each = (step: (slider: Slider) => void) => peers.forEach(step);
  const eachFeature = (step: 'prepare' | 'shape' | 'attach') => {
    for (const feature of features) each((slider) => feature[step]?.(slider, host));
  };
  each((slider) => runAll(slider.undo));
  each((slider) => start(slider, peers, host));
  eachFeature('prepare');
  each((slider) => (slider.bounds = readBounds(slider.input)));
  each(readTrack);
  eachFeature('shape');
  each(build);
  eachFeature('attach');
  sync(peers[0]!);
}
