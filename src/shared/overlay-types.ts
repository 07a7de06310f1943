import type { Axis, Job, Steps, Work } from '../core/feature.js';

/** A feature's content in the overlay. */
export interface Tenant {
  /**
   * The custom properties to copy from the input, since the overlay cannot inherit from its
   * sibling.
   */
  tokens?: string[];
  /** Writes to the DOM, after the track is measured. */
  draw?(axis: Axis, tokenValues: Record<string, string>): void;
  /** Measures, and returns a function that does the remaining writes. It ends in a read phase. */
  fit?(axis: Axis): Work<() => void>;
  afterPlace?: Job;
}

export interface Overlay {
  element: HTMLElement;
  tenants: Set<Tenant>;
  /** The page's own margins on the input, on the two sides of the track. */
  margins: number[];
  /** The element that reserves space for the overlay, if any: the input or its row. */
  roomHolder?: HTMLElement;
  place: Job;
  /**
   * What the watchers were set up for (the parent, and whether the overlay is absolute), and how to
   * stop them.
   */
  watched?: unknown[];
  unwatch: Steps;
  remove(): void;
}
