import { curves } from './curves.js';
import { fields } from './fields.js';
import { groups } from './groups.js';
import { time } from './time.js';
import { tooltip } from './tooltip.js';
import { unanswered } from './unanswered.js';
import { zones } from './zones.js';

export const allFeatures = [groups, curves, time, tooltip, zones, fields, unanswered];
