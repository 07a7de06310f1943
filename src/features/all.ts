import type { Feature } from '../core/feature.js';
import { curves } from './curves/index.js';
import { fields } from './fields/index.js';
import { groups } from './groups/index.js';
import { preview } from './preview/index.js';
import { secondary } from './secondary/index.js';
import { time } from './time/index.js';
import { tooltip } from './tooltip/index.js';
import { unanswered } from './unanswered/index.js';
import { zones } from './zones/index.js';

/** Those that the `detent` entry does not turn on by itself. */
export const optionalFeatures: Feature[] = [
  groups,
  curves,
  time,
  tooltip,
  preview,
  zones,
  secondary,
  fields,
  unanswered,
];
