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

/** On the first call and not on import, so that a server can import this module. */
function start() {
  if (isStarted) return;
  isStarted = true;
  core.setUp(featureNames, featureOptionNames);
  core.setGate(readOrReport);
  use(formats, scale, snap);
}

/** Enhances a range input, and any others on its track. A second call gives the same handle. */
export function enhance(input: HTMLInputElement, options?: Options): Handle {
  start();
  // An input that another copy of Detent drives has that copy's features.
  if (isRange(input) && !(sliderKey in input)) checkOptions(options);
  return core.enhance(input, options);
}

/**
 * Enhances the inputs that ask for it, now and later, under a document, element or shadow root.
 * The function that it returns stops that, and restores those inputs.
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

/** Names a format for `data-range-format`. Sliders that ask for it already take it up. */
export const defineFormat: typeof nameFormat = (name, format) => {
  start();
  nameFormat(name, format);
};
