import { sliderKey } from '../core/slider/registry.js';
import type { Bounds, Grid } from '../math/grid.js';
import type { Plan } from '../math/marks.js';
import type { TrackMark } from '../shared/notes.js';

/** The `data-range-*` attributes, by the rest of their names. */
export type Settings = Record<string, string | undefined>;

/** What the markup says. It is read anew when that changes. */
export interface Model extends Plan {
  bounds: Bounds;
  locale: string | undefined;
  settings: { format?: boolean };
  template?: string;
  /** The marks from the datalist. */
  listed: TrackMark[];
  /** Those and the generated ones, as they are drawn. */
  marks: TrackMark[];
  /** The legal values, where they are the marks. */
  stops?: number[];
  grid: Grid;
  snaps: boolean;
  format(value: number): string;
}

export interface Slider {
  input: HTMLInputElement;
  model: Model;
  /** The markup that the model was read from. */
  source: string;
  /** The outputs, and any other elements, that name it. */
  companions: Element[];
  scale?: HTMLElement;
  /** The last legal value that we saw or wrote. */
  value: number;
  /** Where the thumb is drawn, from 0 to 1. */
  position: number;
  /** Where a drag or a glide has the thumb, while that is off its value. */
  held?: number;
  /** While a pointer is down: the value before, and how far from its centre the thumb was taken. */
  press?: { start: number; offset: number };
  /** The `aria-valuetext` that we last wrote. */
  spoken?: string | null | false;
}

export const sliders = new WeakMap<EventTarget, Slider>();

/** The full script wins, also on an input that we had first. */
export const isTaken = (node: EventTarget) => sliderKey in node;
