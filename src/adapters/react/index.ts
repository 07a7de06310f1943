// The components with every feature.
import { createElement, forwardRef } from 'react';
import { features } from '../../all.js';
import { use as enableFeatures } from '../../index.js';
import * as core from './core.js';
import { withNumbers } from './numbers.js';
import type { RangeGroupComponent } from './range-group.js';

export type {
  MarkProp,
  RangeGroupProps,
  RangeProps,
  ReactMarkContent,
  SliderProps,
  ThumbProps,
} from './core.js';

/** A native range input with its label, output and datalist. The ref is the input. */
export const Range = /* @__PURE__ */ forwardRef<HTMLInputElement, core.RangeProps>(
  function Range(props, ref) {
    enableFeatures(...features);
    return createElement(core.Range, { ...withNumbers(props), ref });
  },
);

/** Two or more native range inputs on one track. `label` is the legend; the ref is the fieldset. */
export const RangeGroup = /* @__PURE__ */ forwardRef<HTMLFieldSetElement, core.RangeGroupProps>(
  function RangeGroup(props, ref) {
    enableFeatures(...features);
    return createElement(core.RangeGroup, { ...withNumbers(props), ref });
  },
) as RangeGroupComponent;
