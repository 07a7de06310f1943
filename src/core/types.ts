import type { Curve } from '../math/curve.js';
import type { Bounds, Grid } from '../math/grid.js';

export interface Mark {
  value: number;
  /** Empty for a bare tick. */
  label: string;
  side?: 'above';
}

export interface MarkContent {
  above?: Node | string | null;
  below?: Node | string | null;
}

/** Each of these but `renderMark` is also a `data-range-*` attribute. `false` turns one off. */
export interface Options {
  ticks?: boolean | number;
  labels?: boolean | number;
  snap?: boolean | 'step';
  magnet?: boolean | number;
  reach?: number | readonly [ahead: number, behind: number];
  format?: string | Intl.NumberFormatOptions;
  template?: string;
  origin?: number | string;
  vertical?: boolean;
  bigStep?: number;
  readonly?: boolean;
  renderMark?: (mark: Mark & { index: number }) => MarkContent | null | undefined;
  /** Needs `detent/groups`, as do `maxGap`, `push` and `dragSpan`. */
  gap?: number;
  maxGap?: number;
  push?: boolean;
  dragSpan?: boolean;
  /** Needs `detent/curves`. */
  curve?: 'log' | 'marks' | 'linear' | `pow:${number}`;
  /** Needs `detent/time`, as does `now`. */
  timeZone?: string;
  now?: boolean | string;
  /** Needs `detent/tooltip`. */
  tooltip?: boolean | 'always';
  /** Needs `detent/zones`. */
  zones?: string | readonly (number | string)[];
  /** Needs `detent/unanswered`. */
  unanswered?: boolean | string;
}

export interface Handle {
  /** Merges options into those given before; `undefined` hands one back to the markup. */
  update(options: Options): void;
  /** Reads the markup and measures the layout again. */
  refresh(): void;
  destroy(): void;
}

export type RangeDragEvent = CustomEvent<{ value: number; position: number }>;
export type RangeMarkEvent = CustomEvent<{ index: number; value: number; label: string }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'range-drag': RangeDragEvent;
    'range-mark': RangeMarkEvent;
  }
}

// Everything below is internal.

/** Options after parsing: the same from markup and from script. An interval of 0 is automatic. */
export interface Settings extends Pick<Options, 'renderMark'> {
  ticks?: number;
  labels?: number;
  snap?: string;
  magnet?: number;
  reach?: number[];
  format?: FormatMaker;
  template?: string;
  origin?: string;
  vertical?: true;
  bigStep?: number;
  readonly?: true;
  gap?: number;
  maxGap?: number;
  push?: true;
  dragSpan?: true;
  curve?: string;
  timeZone?: string;
  now?: string;
  tooltip?: string;
  zones?: string;
  unanswered?: string;
}

/** A parser, which gives `undefined` or throws for bad text, and what to write instead. */
export type Rule<Value> = [parse: (text: string) => Value | undefined, fix: string];
export type Rules = { [Name in keyof Settings]?: Rule<Settings[Name]> };

export interface Format {
  one(value: number): string;
  range?(low: number, high: number): string;
}
export type FormatMaker = (slider: Slider) => Format;

export interface TrackMark extends Mark {
  /** From the datalist, so its label is the author's name for the value. */
  listed?: boolean;
  /** Shown, but no stop. */
  passing?: boolean;
}

export interface DrawnMark extends TrackMark {
  position: number;
  element: HTMLElement;
}

/** A press on the track, in track lengths. `heading` is unknown until it moves; 0 is a click. */
export interface Press {
  position: number;
  radius: number;
  heading?: number;
}

/** The thumb that a press took, and how far from its centre. */
export interface Grip {
  slider: Slider;
  offset: number;
  constrain?: Slider['constrain'];
}

/** Work for the next frame: it reads layout, yields, writes, yields, reads again, and so on. */
export type Job = () => Generator<void, void>;

/** What a refresh works out afresh. Features change these to plug into the one value path. */
export interface Model {
  settings: Settings;
  /** The sliders on this track, lowest first. The first one draws the track and the scale. */
  peers: Slider[];
  locale: string | undefined;
  /** The input's own bounds; `min` and `max` are the track's. */
  bounds: Bounds;
  min: number;
  max: number;
  curve: Curve;
  grid: Grid;
  stops: number[] | undefined;
  format: Format;
  /** Marks from the datalist and from features; `marks` has the generated ones too. */
  given: TrackMark[];
  marks: TrackMark[];
  /** We take the mouse and the keys from the browser. */
  managed: boolean;
  /** Marks or tooltips need the scale's box. */
  needsScale: boolean;
  /** Tokens that the scale must have from the input. */
  tokens: string[];
  painters: (() => void)[];
  /** Reads a value that an author wrote. */
  parse(text: string): number;
  /** Round values that cut the track into about `count` stretches. */
  ticks(count: number): number[];
  tickLabel(value: number): string;
  /** The values of all peers when a person wants this one at `wanted`. */
  constrain(wanted: number): number[];
  /** The values of all peers after a script or the markup changed some. */
  reconcile(): number[];
  /** `undefined` waits for the press to move or end. */
  grip(press: Press): Grip | undefined;
  /** How a linked field of a given type spells values, where that is not as a number. */
  spelling?: {
    write(value: number, type: string): string;
    read(text: string, type: string): number;
  };
}

export interface Slider extends Model {
  input: HTMLInputElement;
  handle: Handle;
  options: Options;
  root: Node;
  /** The last value that we saw or wrote: what a change is told from. */
  value: number;
  /** The value before the change that a person is making. */
  before?: number;
  /** The formatted value, as last painted. */
  text: string;
  /** Where the thumb is drawn. */
  position: number;
  /** Where the pointer holds it, when that is off its value. */
  held?: number;
  /** How far a gliding thumb still is from its place. */
  lag: number;
  glideFrame?: number;
  /** No answer yet, so even the same value is a change. */
  blank?: boolean;
  /** The browser's own reaction to a finger or a press is being undone. */
  muted?: boolean;
  /** We undid the browser's last change, so its `change` event would be about nothing. */
  refused?: boolean;
  /** `observe` took it, and so lets it go again. */
  isTaken?: boolean;
  isInCrowd?: boolean;
  /** Not known to be near the viewport, so neither drawn nor measured. */
  isFar: boolean;
  endDrag?(): void;
  scale?: Scale;
  anchor?: string;
  /** Run before each refresh and at the end. */
  undo: (() => void)[];
  /** Run at the end alone. */
  undoAtEnd: (() => void)[];
}

export interface Scale {
  element: HTMLElement;
  marks: DrawnMark[];
  /** What the marks were drawn from, so that the same ones are not drawn twice. */
  signature?: string;
  renderMark?: Options['renderMark'];
  /** The measured length of the track, in pixels. */
  length?: number;
  /** The author's own margins before and after the input. */
  margins?: number[];
  place: Job;
  afterPlace?: Job;
}

/** Inputs that share a track, and the element that puts them on it. */
export interface Track {
  host: Element;
  inputs: HTMLInputElement[];
}

/** Each step runs for every slider on a track before the next one starts. */
export interface Feature {
  rules?: Rules;
  formats?: Record<string, FormatMaker>;
  track?(input: HTMLInputElement): Track | undefined;
  /** The settings are read; the bounds are not. */
  prepare?(slider: Slider): void;
  /** The bounds, the format and the datalist are read. */
  shape?(slider: Slider): void;
  /** The marks, the grid and the scale exist; nothing is painted yet. */
  attach?(slider: Slider, host?: Element): void;
}
