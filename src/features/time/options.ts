import type { Draft } from '../../core/feature.js';

export interface TimeOptions {
  /** The time zone for the `datetime` format, such as `Europe/Berlin`. Default: the user's. */
  timeZone?: string;
  /**
   * Add a tick at the current date or time, if that is on the track. Any text becomes its label.
   */
  now?: boolean | string;
}

export interface TimeSettings {
  timeZone: string;
  now: string;
}

export type Timed = Draft<TimeSettings>;
