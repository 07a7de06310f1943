import type { Axis, Job, Steps, Work } from '../core/feature.js';

/** What a feature draws in the overlay. */
export interface Tenant {
  /** Public tokens that it needs from the input, which it does not inherit. */
  tokens?: string[];
  /** Writes, once the track is measured. */
  draw?(axis: Axis, tokenValues: Record<string, string>): void;
  /** Measures, and gives what is left to write. It ends in a turn of reading. */
  fit?(axis: Axis): Work<() => void>;
  afterPlace?: Job;
}

export interface Overlay {
  element: HTMLElement;
  tenants: Set<Tenant>;
  /** The author's own margins before and after the input. */
  margins: number[];
  /** The input, or its row, while that makes room for the overlay. */
  roomHolder?: HTMLElement;
  place: Job;
  /** The surroundings that are being watched, and how to stop that. */
  watched?: unknown[];
  unwatch: Steps;
  remove(): void;
}
