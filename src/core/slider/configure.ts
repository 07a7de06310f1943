// Works out a track's model from its markup and options, with a step for features between each part.
import { stepGrid } from '../../math/grid.js';
import { linear } from '../../math/linear.js';
import { setAttribute } from '../dom/elements.js';
import {
  borrowAttribute,
  flagUntilRefresh,
  removeUnwanted,
  layerUntilRefresh,
  undoAll,
} from '../dom/undo.js';
import { readBounds } from './bounds.js';
import { plainNumber } from './format.js';
import { localeOf } from './locale.js';
import { readSettings, rejectOption } from './options.js';
import { bindOutputs } from './output.js';
import { features } from './registry.js';
import type { Grip, Press, Slider } from './types.js';
import { sync, valueNear } from './value.js';

const parseLoosely = (text: string) => (text.trim() ? Number(text) : NaN);

/** A press on the thumb keeps its offset, so that the thumb does not jump under the pointer. */
export function gripOn(slider: Slider, { position, radius }: Press): Grip {
  const offset = position - slider.position;
  return { slider, offset: Math.abs(offset) <= radius && !slider.blank ? offset : 0 };
}

/** A Page key goes a tenth of the track. An arrow goes a step, or with no steps a hundredth. */
function plainStride(slider: Slider, heading: number, isBig: boolean): number {
  const { curve, value, stops, bounds } = slider;
  if (!isBig && (stops || bounds.step)) return value;
  return valueNear(slider, curve.toPosition(value) + heading * (isBig ? 0.1 : 0.01), 1e-9);
}

function start(slider: Slider, peers: Slider[], host?: Element) {
  const { input } = slider;
  undoAll(slider.undo);
  slider.peers = peers;
  slider.root = input.getRootNode();
  readSettings(slider, host);
  const { readonly, vertical, format, template } = slider.settings;
  slider.locale = localeOf(input);
  slider.managed = Boolean(readonly ?? vertical);
  slider.ownsText = Boolean(format ?? template);
  slider.wording = format ?? plainNumber;
  slider.endText = slider.refuses = undefined;
  slider.shiftGain = 1;
  slider.glides = false;
  slider.stops = undefined;
  slider.marks = [];
  slider.painters = [];
  slider.onMove = [];
  slider.onReset = [];
  slider.onRestyle = [];
  slider.parse = parseLoosely;
  slider.constrain = (wanted) => [slider.grid(wanted)];
  slider.reconcile = () => slider.constrain(Number(input.value));
  slider.grip = (press) => gripOn(slider, press);
  slider.aim = (position, travel) => valueNear(slider, position, 0.5 / travel);
  slider.stride = (heading, isBig) => plainStride(slider, heading, isBig);
}

function readTrack(slider: Slider) {
  const { peers, settings } = slider;
  slider.min = Math.min(...peers.map(({ bounds }) => bounds.min));
  slider.max = Math.max(...peers.map(({ bounds }) => bounds.max));
  slider.curve = linear(slider.min, slider.max);
  slider.grid = stepGrid(slider.bounds);
  slider.format = slider.wording(slider);
  if (settings.origin !== undefined && isNaN(slider.parse(settings.origin))) {
    rejectOption(slider, 'origin', 'use a value of the slider');
  }
}

function showSettings(slider: Slider) {
  const { input, settings } = slider;
  setAttribute(input, 'data-range-ready', true);
  if (slider.managed) flagUntilRefresh(slider, input, 'managed');
  if (settings.vertical) flagUntilRefresh(slider, input, 'upright');
  if (settings.readonly) {
    flagUntilRefresh(slider, input, 'fixed');
    borrowAttribute(slider.undo, input, 'aria-readonly', 'true');
  }
  if (settings.origin || slider.peers[1]) {
    for (const name of ['from', 'to']) layerUntilRefresh(slider, name);
  }
  bindOutputs(slider);
}

export function configure(peers: Slider[], host?: Element) {
  function runFeatures(step: 'prepare' | 'shape' | 'mark' | 'limit' | 'restrict' | 'attach') {
    for (const feature of features) {
      if (feature[step]) for (const peer of peers) feature[step](peer, host);
    }
  }
  for (const peer of peers) start(peer, peers, host);
  runFeatures('prepare');
  for (const peer of peers) peer.bounds = readBounds(peer);
  peers.forEach(readTrack);
  runFeatures('shape');
  runFeatures('mark');
  runFeatures('limit');
  runFeatures('restrict');
  peers.forEach(showSettings);
  runFeatures('attach');
  peers.forEach(removeUnwanted);
  sync(peers[0]!);
}
