import type { Draft } from '../../core/feature.js';

export interface TimeOptions {
  /** The zone that a `datetime` is shown in, such as `Europe/Berlin`. Default: the viewer's. */
  timeZone?: string;
  /** A mark for the present, while that is on the track. Text is its label. */
  now?: boolean | string;
}

export interface TimeSettings {
  timeZone: string;
  now: string;
}

export type Timed = Draft<TimeSettings>;
