import type { Feature } from './core/feature.js';
import { buttons } from './features/buttons/index.js';
import { choices } from './features/choices/index.js';
import { curves } from './features/curves/index.js';
import { dragStep } from './features/dragStep/index.js';
import { fields } from './features/fields/index.js';
import { fine } from './features/fine/index.js';
import { formats } from './features/formats/index.js';
import { groups } from './features/groups/index.js';
import { limits } from './features/limits/index.js';
import { preview } from './features/preview/index.js';
import { reset } from './features/reset/index.js';
import { scale } from './features/scale/index.js';
import { secondary } from './features/secondary/index.js';
import { segments } from './features/segments/index.js';
import { snap } from './features/snap/index.js';
import { time } from './features/time/index.js';
import { tooltip } from './features/tooltip/index.js';
import { unanswered } from './features/unanswered/index.js';
import { wheel } from './features/wheel/index.js';
import { zones } from './features/zones/index.js';

// A test checks that this list matches the catalog, in the same order.
/** Every feature, for `use(...features)`. */
export const features: Feature[] = [
  time,
  formats,
  choices,
  curves,
  scale,
  dragStep,
  snap,
  limits,
  groups,
  unanswered,
  zones,
  secondary,
  segments,
  tooltip,
  preview,
  fields,
  buttons,
  wheel,
  fine,
  reset,
];
