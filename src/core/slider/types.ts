// A slider has three parts: a `State` that persists, and a `Model` and a `Track` that each refresh
// rebuilds.
import type { Bounds, Grid } from '../../math/grid.js';
import type { Curve } from '../../math/linear.js';
import type { Job } from '../dom/frame.js';
import type { Owner, Steps } from '../dom/undo.js';

export interface CoreOptions {
  /** The value that the fill starts from. */
  origin?: number | string;
  /** Makes the slider vertical, with the minimum at the bottom. */
  vertical?: boolean;
  /** How much Page Up, Page Down and Shift with an arrow key change the value. */
  bigStep?: number | string;
  /**
   * The user cannot change the value, but the slider can still be focused and is submitted with its
   * form.
   */
  readonly?: boolean;
}

/** What `enhance` returns. */
export interface Handle<Options = object> {
  /**
   * Merges these options into the earlier ones. Set one to `undefined` to use its attribute again.
   */
  update(options: Options): void;
  /** Reads the markup and measures the layout again. */
  refresh(): void;
  /** Removes Detent from the input, and from the others in its group. The value stays. */
  destroy(): void;
}

/** Fires on each pointer move in a drag. `position` is the thumb's, from 0 to 1. */
export type RangeDragEvent = CustomEvent<{ value: number; position: number }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'range-drag': RangeDragEvent;
  }
}

// Everything below is internal.

/** Parsed options, whether they came from attributes or from a script. */
export interface Settings {
  origin?: string;
  vertical?: true;
  bigStep?: number;
  readonly?: true;
  format?: FormatMaker;
}

export interface Rule<Value> {
  /** Returns `undefined`, or throws, if the text is invalid. */
  parse(text: string): Value | undefined;
  /** The advice in the warning for invalid text. */
  fix: string;
  /** Converts the option if a script passes it as a function. */
  fromFunction?(given: never): Value;
  /** A later script may still make the text valid, so the warning waits for the `load` event. */
  isLate?: boolean;
}
export type Rules<Own> = { [Name in keyof Own]-?: Rule<Own[Name]> };

export interface Format {
  one(value: number): string;
  /** Formats a range. Returns an empty string if the two ends should be formatted separately. */
  range?(low: number, high: number): string;
  /** For number formats: the formatter, and what to divide a value by before formatting it. */
  intl?(): Intl.NumberFormat;
  divisor?: number;
}

/** The parts of a slider that number formatting needs. */
export interface Numeric {
  model: { bounds: Bounds; locale: string | undefined; settings: { format?: unknown } };
  track: { min: number; max: number };
}

export interface FormatMaker {
  /** `decimals` overrides the number that suits the slider's step. */
  (slider: Slider, decimals?: number): Format;
  /**
   * For time formats: converts a duration such as `15min` to the slider's units, or returns NaN.
   */
  measure?(text: string): number;
}

/**
 * A press, in fractions of the track. `heading` is its direction: 1, -1, 0 for a click, or unset
 * until it moves.
 */
export interface Press {
  position: number;
  radius: number;
  heading?: number;
}

/**
 * The thumb that a press grabbed, and the pointer's offset from its centre. It survives a refresh,
 * so it must not refer to a track.
 */
export interface Grip {
  slider: Slider;
  offset: number;
  /** Replaces `track.constrain` for a drag that moves several thumbs. */
  constrain?(wanted: number): number[];
  /** Returns the thumb that takes over the drag at this position, if any. */
  passOn?(position: number): Slider | undefined;
}

/** One pointer move during a drag, in fractions of the track. */
export interface Pull {
  from: number;
  to: number;
  shiftKey: boolean;
}

/** Data that features share with one another. shared/notes.ts adds the members. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- see above
export interface Notes {}

/** A model before its bounds are read. `Own` is a feature's settings. */
export interface Draft<Own = unknown> extends Notes {
  input: HTMLInputElement;
  /** All the inputs on its track. */
  inputs: HTMLInputElement[];
  /** The options from a script. `settings` has these and the attributes, parsed. */
  options: Record<string, unknown>;
  settings: Settings & Partial<Own>;
  locale: string | undefined;
  /** Parses a value from an attribute or an option. */
  parse(text: string): number;
  /** Returns true if a script's write to `value` should be ignored. */
  refuses?(given: unknown): boolean;
  /** Creates the format for the value and for generated labels. */
  wording: FormatMaker;
  /**
   * The author chose a format, a template or the like, so our text replaces the page's in the
   * output and in `aria-valuetext`.
   */
  ownsText?: boolean;
  /** Wraps each write to an output, to warn if it replaces a result that the page wrote there. */
  overwrite?: (output: HTMLOutputElement, text: string, named: Slider[], write: () => void) => void;
  /** Run just before its form is reset. */
  onReset: Steps;
}

/** How one thumb behaves. It starts as a plain slider's, and features then replace parts of it. */
export interface Model<Own = unknown> extends Draft<Own> {
  /** The input's own bounds. In a group they may be narrower than the track. */
  bounds: Bounds;
  grid: Grid;
  /** The allowed values, if they are a list. */
  stops?: number[];
  /** The cached result of `wording`. Read it with `formatOf`. */
  format?: Format;
  /** Adds a template or names to the formatted value, for display and for screen readers. */
  phrasing?: { shown(low: Slider, high: Slider): string; spoken(slider: Slider): string };
  /** Animate the thumb after a key press too, not only after a click. */
  glides?: boolean;
  /**
   * Returns the value for a pointer position. With `isLoose`, the thumb may follow the pointer
   * between stops.
   */
  aim(slider: Slider, position: number, travel: number, isLoose: boolean): number;
  /**
   * Returns the value for an arrow key or, with `isBig`, a Page key. `heading` is 1 (up) or -1
   * (down).
   */
  stride(slider: Slider, heading: number, isBig: boolean): number;
  /** Rounds a value that the user chose by pointer or key. Only keys pass a `heading`. */
  round?(wanted: number, heading?: number): number;
  /**
   * Slows the drag by changing the grip's offset. Returns the thumb's speed as a fraction of the
   * pointer's.
   */
  slow?(grip: Grip, pull: Pull): number;
  /** Run after the user has moved this thumb. */
  onMove: ((from: number) => void)[];
}

/** The values that the user wants for some thumbs. If two conflict, the first wins. */
export type Wishes = [slider: Slider, wanted: number][];

/** What the thumbs on one track share. A slider that stands alone has a track with one thumb. */
export interface Track<Own = unknown> {
  /** Lowest first. */
  thumbs: Slider<Own>[];
  /**
   * The first thumb. Its input draws the track, and its `undo` holds the changes for the whole
   * track.
   */
  lead: Slider<Own>;
  /** The element with `data-range-group`, if any. */
  host: Element | undefined;
  root: Node;
  min: number;
  max: number;
  curve: Curve;
  /** Returns an allowed value for each thumb, as near as possible to what the user wants. */
  constrain(wishes: Wishes): number[];
  /** Returns an allowed value for each thumb, after a script or the markup has changed some. */
  reconcile(): number[];
  /**
   * Chooses the thumb for a press. Returns `undefined` to wait until the pointer moves or is
   * released.
   */
  grip(press: Press): Grip | undefined;
  /** Run at every paint. */
  painters: Steps;
  /** Linked inputs that the painters write to. A form reset must keep what we wrote there. */
  mirrors: HTMLInputElement[];
  /** Jobs for when an input's tokens, margins or direction have changed. */
  onRestyle: Job[];
}

export type Phase =
  /** No change is in progress. */
  | 'idle'
  /** The value has changed, and `change` has not been dispatched yet. */
  | 'changing'
  /** We undid the browser's last move, so we stop the `change` event that follows it. */
  | 'refused'
  /** A finger is down, or a thumb is pressed but has not moved. We undo any move by the browser. */
  | 'guarded'
  /** Both guarded and changing: we are moving the value under a finger. */
  | 'dragging';

/** What persists from enhancing an input until it is released. */
export interface State extends Owner {
  handle: Handle;
  /** The options passed to `enhance` and `update`. */
  options: Record<string, unknown>;
  /** `observe` enhanced it, and releases it if it opts out or observing stops. */
  isFromObserve?: boolean;
  /** Its first refresh is in progress, so `value` may not be an allowed value yet. */
  isNew: boolean;
  /** The last value that we saw or wrote. If `input.value` differs, something else has changed it. */
  value: number;
  /** The `value` attribute as we found it. */
  firstDefault: string;
  /** Only `advance` in gesture.ts changes `phase`, `startValue` and `followsMarkup`. */
  phase: Phase;
  /** The value before the user's current change. */
  startValue?: number;
  /**
   * Lets an adapter know that a change ended at its starting value, which fires no `change` event.
   */
  onUndone?: () => void;
  /** Neither the user nor a script has set the value, so it still follows the `value` attribute. */
  followsMarkup: boolean;
  /** The value that the running script set, before bounds or neighbouring thumbs limited it. */
  asked?: number;
  /**
   * Set while the slider is unanswered, with the text to show. Choosing any value is then a change.
   */
  blank?: { text: string };
  /** Set while a pointer is down on it. */
  drag?: { end(): void };
  /** Where the thumb is drawn, from 0 to 1. */
  position: number;
  /** The thumb's position during a drag, if that differs from its value's. */
  held?: number;
  /** How far an animating thumb still is from its target position. */
  lag: number;
  glideFrame?: number;
  /** The last `aria-valuetext` that we set, and the last that the page set. */
  spoken?: string;
  pageSpoken?: string | null;
}

/** Code that runs across refreshes must keep this object, not its model or its track. */
export interface Slider<Own = unknown> extends State {
  model: Model<Own>;
  track: Track<Own>;
}

/** Inputs that share a track, and the element that puts them on it. */
export interface Group {
  host: Element;
  inputs: HTMLInputElement[];
}

/**
 * A feature, to pass to `use()`. Its members are internal. `Own` is the feature's settings, and
 * features run each step in the catalog's order.
 */
export interface Feature<Own = unknown> {
  /** Its key in the catalog. Features that are not in the catalog run last. */
  name?: string;
  rules?: Rules<Own>;
  formats?: Record<string, FormatMaker>;
  groupOf?(input: HTMLInputElement): Group | undefined;
  /** Step 1: the settings have been read, but the bounds have not. */
  prepare?(draft: Draft<Own>, state: State): void;
  /** Step 2: the track and its models are built, and nothing is painted yet. */
  attach?(track: Track<Own>): void;
  /**
   * Returns a truthy value if we must handle dragging and keys instead of the browser. Called at
   * every paint.
   */
  manages?(slider: Slider<Own>): unknown;
}
