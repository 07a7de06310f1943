import type { Bounds, Grid } from '../../math/grid.js';
import type { Curve } from '../../math/linear.js';
import type { Job } from '../dom/frame.js';
import type { Owner, Steps } from '../dom/undo.js';

export interface CoreOptions {
  /** The value that the fill starts from. */
  origin?: number | string;
  /** Upright, with the minimum at the bottom. */
  vertical?: boolean;
  /** How far Page Up, Page Down and Shift with an arrow go. */
  bigStep?: number | string;
  /** Focusable and submitted, but fixed. */
  readonly?: boolean;
}

export interface Handle<Options = object> {
  /** Merges options into those given before; `undefined` hands one back to the markup. */
  update(options: Options): void;
  /** Reads the markup and measures the layout again. */
  refresh(): void;
  destroy(): void;
}

export interface Mark {
  value: number;
  /** Empty for a bare tick. */
  label: string;
  side?: 'above';
}

export type RangeDragEvent = CustomEvent<{ value: number; position: number }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'range-drag': RangeDragEvent;
  }
}

// Everything below is internal.

/** Options after parsing, which are the same from markup and from script. */
export interface Settings {
  origin?: string;
  vertical?: true;
  bigStep?: number;
  readonly?: true;
  format?: FormatMaker;
  template?: string;
}

export interface Rule<Value> {
  /** Gives `undefined`, or throws, for bad text. */
  parse(text: string): Value | undefined;
  /** What to write instead. */
  fix: string;
  /** For an option that a script may give as a function. */
  fromFunction?(given: never): Value;
  /** A later script of the page may yet make the text valid, so the warning waits for the load. */
  isLate?: boolean;
}
export type Rules<Own> = { [Name in keyof Own]-?: Rule<Own[Name]> };

export interface Format {
  one(value: number): string;
  /** Empty where each end should read as it does alone. */
  range?(low: number, high: number): string;
}

export interface FormatMaker {
  /** `decimals` overrides the number that suits the slider's step. */
  (slider: Slider, decimals?: number): Format;
  /** Where values are time: the distance that text such as `15min` stands for, or NaN. */
  measure?(text: string): number;
}

export interface TrackMark extends Mark {
  /** From the datalist, so its label is the author's name for the value. */
  listed?: boolean;
  /** The label below, where `label` is above. */
  under?: string;
  /** Shown, but no stop. */
  passing?: boolean;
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
  /** In place of the slider's own, for a drag that moves several thumbs. */
  constrain?: Slider['constrain'];
  /** Gives the slider that takes the drag over at this position, if one does. */
  passOn?(position: number): Slider | undefined;
}

/** What a refresh works out afresh. Features change these to plug into the one value path. */
export interface Model<Own> {
  settings: Settings & Partial<Own>;
  /** The sliders on this track, lowest first. The first one draws the track and the scale. */
  peers: Slider<Own>[];
  locale: string | undefined;
  /** The input's own bounds; `min` and `max` are the track's. */
  bounds: Bounds;
  min: number;
  max: number;
  curve: Curve;
  grid: Grid;
  stops: number[] | undefined;
  /** Makes `format`, and the format of generated labels. */
  wording: FormatMaker;
  format: Format;
  /** The author's text for a value at an end of the track, with `{value}` for the usual one. */
  endText?(value: number): string | undefined;
  marks: TrackMark[];
  /** We take the mouse and the keys from the browser. */
  managed: boolean;
  /** The thumb glides after a key too, and not only after a click. */
  glides: boolean;
  /** The share of the pointer's way that a drag goes while Shift is held. */
  shiftGain: number;
  /** The author asked for our wording, so it replaces the page's own output and value text. */
  ownsText: boolean;
  /** Reads a value that an author wrote. */
  parse(text: string): number;
  /** Tells whether to ignore what a script writes to `value`. */
  refuses?(given: unknown): boolean;
  /** The values of all peers when a person wants this one at `wanted`. */
  constrain(wanted: number): number[];
  /** The values of all peers after a script or the markup changed some. */
  reconcile(): number[];
  /** `undefined` waits for the press to move or end. */
  grip(press: Press): Grip | undefined;
  /** The value that a pointer at this position asks for. `isLoose` lets the thumb leave it. */
  aim(position: number, travel: number, isLoose: boolean): number;
  /** The value that an arrow key, or with `isBig` a Page key, asks for. */
  stride(heading: number, isBig: boolean): number;
  /** Run when the state of the track is shown. */
  painters: Steps;
  /** Run after a person moved this thumb. */
  onMove: ((from: number) => void)[];
  /** Run just before its form is reset. */
  onReset: Steps;
  /** Jobs for when the input's tokens, margins or direction have changed. */
  onRestyle: Job[];
}

export type Phase =
  /** Nothing is under way. */
  | 'idle'
  /** The value has moved, and the page is owed a `change` event. */
  | 'changing'
  /** We undid the browser's last move, so the `change` that it sends next is about nothing. */
  | 'refused'
  /** A finger is down, or a thumb is pressed and still. The browser's own moves are undone. */
  | 'guarded'
  /** Both guarded and changing: we are moving the value under a finger. */
  | 'dragging';

/** What a person or a script is doing to a slider. It outlasts a refresh. */
export interface State {
  /** The last value that we saw or wrote: what a change is told from. */
  value: number;
  /** Only `advance` in gesture.ts changes these three. */
  phase: Phase;
  /** The value before the change that a person is making. */
  startValue?: number;
  /** No person or script has set the value, so the `value` attribute still does. */
  followsMarkup: boolean;
  /** What the running script set, before any bounds or neighbours had their say. */
  asked?: number;
  /** Where the thumb is drawn. */
  position: number;
  /** Where the pointer holds it, when that is off its value. */
  held?: number;
  /** How far a gliding thumb still is from its place. */
  lag: number;
  glideFrame?: number;
  /** While there is no answer, the text in its place. Even the same value is then a change. */
  blank?: { text: string };
  /** While a pointer is down on it. */
  endDrag?(): void;
  /** The `aria-valuetext` that we last left on the input, and the last that the page wrote. */
  spoken?: string;
  pageSpoken: string | null;
}

export interface Slider<Own = unknown> extends Model<Own>, State, Owner {
  handle: Handle;
  options: Record<string, unknown>;
  root: Node;
  /** `observe` took it, and so lets it go again. */
  isTaken?: boolean;
}

/** Inputs that share a track, and the element that puts them on it. */
export interface Track {
  host: Element;
  inputs: HTMLInputElement[];
}

/** `Own` is the feature's settings. A step runs for every slider on a track before the next starts. */
export interface Feature<Own = unknown> {
  /** Its key in the catalog. */
  name?: string;
  rules?: Rules<Own>;
  formats?: Record<string, FormatMaker>;
  track?(input: HTMLInputElement): Track | undefined;
  /** The settings are read; the bounds are not. */
  prepare?(slider: Slider<Own>): void;
  /** The bounds and the format are read. */
  shape?(slider: Slider<Own>): void;
  /** The curve and the grid are final. */
  mark?(slider: Slider<Own>): void;
  /** The marks are final. */
  limit?(slider: Slider<Own>): void;
  /** Any stops are final. */
  restrict?(slider: Slider<Own>): void;
  /** The legal values are final; nothing is painted yet. */
  attach?(slider: Slider<Own>, host?: Element): void;
}
