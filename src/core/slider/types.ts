// A slider has three parts: a `State` that lasts, and a `Model` and a `Track` that each refresh
// builds anew.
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
  /** Where the text is one number: its formatter, and what a value is divided by for that. */
  intl?(): Intl.NumberFormat;
  divisor?: number;
}

/** As much of a slider as a number's text depends on. */
export interface Numeric {
  model: { bounds: Bounds; locale: string | undefined; settings: { format?: unknown } };
  track: { min: number; max: number };
}

export interface FormatMaker {
  /** `decimals` overrides the number that suits the slider's step. */
  (slider: Slider, decimals?: number): Format;
  /** Where values are time: the distance that text such as `15min` stands for, or NaN. */
  measure?(text: string): number;
}

/** A press on the track, in track lengths. `heading` is unknown until it moves; 0 is a click. */
export interface Press {
  position: number;
  radius: number;
  heading?: number;
}

/** The thumb that a press took, and how far from its centre. It outlasts a refresh, so it holds no track. */
export interface Grip {
  slider: Slider;
  offset: number;
  /** In place of the track's own, for a drag that moves several thumbs. */
  constrain?(wanted: number): number[];
  /** Gives the slider that takes the drag over at this position, if one does. */
  passOn?(position: number): Slider | undefined;
}

/** One move of the pointer in a drag, in track lengths. */
export interface Pull {
  from: number;
  to: number;
  shiftKey: boolean;
}

/** What features tell one another. shared/notes.ts adds the members. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- see above
export interface Notes {}

/** What is known of an input before its bounds are read. `Own` is a feature's settings. */
export interface Draft<Own = unknown> extends Notes {
  input: HTMLInputElement;
  /** All the inputs on its track. */
  inputs: HTMLInputElement[];
  /** What a script has given. `settings` has these and the markup's, parsed. */
  options: Record<string, unknown>;
  settings: Settings & Partial<Own>;
  locale: string | undefined;
  /** Reads a value that an author wrote. */
  parse(text: string): number;
  /** Tells whether to ignore what a script writes to `value`. */
  refuses?(given: unknown): boolean;
  /** Makes the format of the value, and that of generated labels. */
  wording: FormatMaker;
  /** The author asked for our wording, so it replaces the page's own output and value text. */
  ownsText?: boolean;
  /** Run just before its form is reset. */
  onReset: Steps;
}

/** How one thumb behaves. It starts as a plain slider's, and features then replace parts of it. */
export interface Model<Own = unknown> extends Draft<Own> {
  /** The input's own, which in a group may be narrower than the track. */
  bounds: Bounds;
  grid: Grid;
  /** The legal values, where they are a list. */
  stops?: number[];
  /** What `wording` has made. Read it with `formatOf`. */
  format?: Format;
  /** In place of the formatted value alone. */
  phrasing?: { shown(low: Slider, high: Slider): string; spoken(slider: Slider): string };
  /** The thumb glides after a key too, and not only after a click. */
  glides?: boolean;
  /** The value that a pointer at this position asks for. `isLoose` lets the thumb leave it. */
  aim(slider: Slider, position: number, travel: number, isLoose: boolean): number;
  /** The value that an arrow key, or with `isBig` a Page key, asks for. */
  stride(slider: Slider, heading: number, isBig: boolean): number;
  /** Where a person's pointer or key goes for a wanted value, if not just there. A key has a `heading`. */
  round?(wanted: number, heading?: number): number;
  /** Lets the thumb fall behind the pointer by changing the grip's offset. Gives its share of the way. */
  slow?(grip: Grip, pull: Pull): number;
  /** Run after a person moved this thumb. */
  onMove: ((from: number) => void)[];
}

/** The values that a person wants some thumbs to have. Where two clash, the first wins. */
export type Wishes = [slider: Slider, wanted: number][];

/** What the thumbs on one track share. A slider that stands alone has a track with one thumb. */
export interface Track<Own = unknown> {
  /** Lowest first. */
  thumbs: Slider<Own>[];
  /** The first thumb. Its input draws the track, and its `undo` takes what belongs to all. */
  lead: Slider<Own>;
  /** The element of a group. */
  host: Element | undefined;
  root: Node;
  min: number;
  max: number;
  curve: Curve;
  /** The legal values of all thumbs that come nearest to what a person wants. */
  constrain(wishes: Wishes): number[];
  /** The legal values of all thumbs after a script or the markup has changed some. */
  reconcile(): number[];
  /** `undefined` waits for the press to move or end. */
  grip(press: Press): Grip | undefined;
  /** Run when the state of the track is shown. */
  painters: Steps;
  /** Other inputs that the painters fill in, and which a form's reset must leave as they are. */
  mirrors: HTMLInputElement[];
  /** Jobs for when an input's tokens, margins or direction have changed. */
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

/** What lasts from enhancing an input to letting it go. */
export interface State extends Owner {
  handle: Handle;
  /** What a script has given to `enhance` and `update`. */
  options: Record<string, unknown>;
  /** `observe` took it, and so lets it go again. */
  isFromObserve?: boolean;
  /** Its first refresh is under way, so nobody has made `value` legal yet. */
  isNew: boolean;
  /** The last value that we saw or wrote. If `input.value` differs, something else has changed it. */
  value: number;
  /** The `value` attribute as we found it. */
  firstDefault: string;
  /** Only `advance` in gesture.ts changes these three. */
  phase: Phase;
  /** The value before the change that a person is making. */
  startValue?: number;
  /** A change has ended where it began, and so sends no `change` event. For an adapter. */
  onUndone?: () => void;
  /** No person or script has set the value, so the `value` attribute still does. */
  followsMarkup: boolean;
  /** What the running script set, before any bounds or neighbours had their say. */
  asked?: number;
  /** While there is no answer, the text in its place. Even the same value is then a change. */
  blank?: { text: string };
  /** While a pointer is down on it. */
  drag?: { end(): void };
  /** Where the thumb is drawn. */
  position: number;
  /** Where the pointer holds it, when that is off its value. */
  held?: number;
  /** How far a gliding thumb still is from its place. */
  lag: number;
  glideFrame?: number;
  /** The `aria-valuetext` that we last left on the input, and the last that the page wrote. */
  spoken?: string;
  pageSpoken?: string | null;
}

/** Whatever outlasts a refresh must hold on to this, and not to its model or its track. */
export interface Slider<Own = unknown> extends State {
  model: Model<Own>;
  track: Track<Own>;
}

/** Inputs that share a track, and the element that puts them on it. */
export interface Group {
  host: Element;
  inputs: HTMLInputElement[];
}

/** `Own` is the feature's settings. Features take each step in the order of the catalog. */
export interface Feature<Own = unknown> {
  /** Its key in the catalog. One that is not there comes after all that are. */
  name?: string;
  rules?: Rules<Own>;
  formats?: Record<string, FormatMaker>;
  groupOf?(input: HTMLInputElement): Group | undefined;
  /** The first step: the settings are read, and the bounds are not. */
  prepare?(draft: Draft<Own>, state: State): void;
  /** The second step: the track and its models are whole, and nothing is painted yet. */
  attach?(track: Track<Own>): void;
  /** Tells whether the browser's own drag and keys would be wrong. It is asked at every paint. */
  manages?(slider: Slider<Own>): unknown;
}
