import * as core from './core/enhance.js';
import {
  type Feature,
  type Handle as HandleOf,
  isRange,
  rereadEverything,
  sliderKey,
  wrongCall,
} from './core/feature.js';
import { featureNames, featureOptionNames } from './features/catalog.js';
import { defineFormat as nameFormat } from './features/formats/defined.js';
import { formats } from './features/formats/index.js';
import { scale } from './features/scale/index.js';
import { snap } from './features/snap/index.js';
import { checkOptions, readOrReport } from './missing.js';
import type { Options } from './options.js';

export type { Feature, RangeDragEvent } from './core/feature.js';
export type { Mark } from './shared/notes.js';
export type { FormatContext } from './features/formats/defined.js';
export type { RangePreviewEvent } from './features/preview/index.js';
export type { MarkContent, RangeMarkEvent } from './features/scale/options.js';
export type { Options };
export type Handle = HandleOf<Options>;

let isStarted = false;

/** Runs on the first call, not on import, so that a server can import this module. */
function start() {
  if (isStarted) return;
  isStarted = true;
  core.setUp(featureNames, featureOptionNames);
  core.setGate(readOrReport);
  use(formats, scale, snap);
}

/**
 * Enhances a range input, and the other inputs of its group. Calling it again for the same input
 * returns the same handle.
 */
export function enhance(input: HTMLInputElement, options?: Options): Handle {
  start();
  // If another copy of Detent enhanced this input, it has that copy's features, not ours.
  if (isRange(input) && !(sliderKey in input)) checkOptions(options);
  return core.enhance(input, options);
}

/**
 * Enhances every range input with `data-range` or a `data-range-*` option under `root`, including
 * those added later. Returns a function that stops observing and restores those inputs.
 */
export function observe(root: Document | Element | ShadowRoot = document): () => void {
  start();
  return core.observe(root);
}

/** Turns features on for every slider. */
export function use(...features: Feature[]) {
  start();
  for (const feature of features) {
    if (typeof feature !== 'object' || !feature)
      wrongCall("use() takes features, such as { tooltip } from 'detent/tooltip'");
    if (core.addFeature(feature)) rereadEverything();
  }
}

/**
 * Registers a format under a name, for `data-range-format`. Sliders that already use the name are
 * updated.
 */
export const defineFormat: typeof nameFormat = (name, format) => {
  start();
  nameFormat(name, format);
};
