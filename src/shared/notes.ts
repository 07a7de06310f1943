// Data that one feature leaves for a later one, since features may not import each other. These are
// fields of the model, so they last until the next refresh. The core does not use them.
import type { Spacing } from '../math/spacing.js';

export interface Mark {
  value: number;
  /** Empty for a tick without a label. */
  label: string;
  side?: 'above';
}

export interface TrackMark extends Mark {
  /** It comes from the datalist, so its label is the author's name for the value. */
  listed?: boolean;
  /** The label below the track, if `label` is above it. */
  under?: string;
  /** It is drawn, but the slider does not snap to it. */
  passing?: boolean;
}

/**
 * Converts values to and from a linked input's text. If a method returns `undefined`, plain numbers
 * are used.
 */
export interface Spelling {
  /** The input types that can be linked, in addition to `number` and `hidden`. */
  types?: RegExp;
  /** A linked number input's bounds, if they differ from the slider's. */
  limits?: { min: number; max: number; step: number };
  write(value: number, type: string): string | undefined;
  /** `held` is the slider's value. It completes a partial text, such as a time without a date. */
  read?(text: string, type: string, held: number): number | undefined;
}

/** An input's state when its first refresh began. */
export interface Arrival {
  /** The user, a script or the browser's form restoration has set its value. */
  wasSet: boolean;
  /** We know that the user set it. */
  wasMoved: boolean;
  /** Where its thumb was, from 0 to 1. */
  place: number;
}

declare module '../core/slider/types.js' {
  interface Notes {
    marks?: TrackMark[];
    /** The slider snaps to the ticks, so they must not depend on its width. */
    marksAreStops?: boolean;
    /** The datalist's options are text choices, so one without a label shows its value. */
    optionsAreWords?: boolean;
    spelling?: Spelling;
    /** The gaps between thumbs. Set on the first thumb of a group. */
    spacing?: Spacing;
    arrival?: Arrival;
    /** Text around the value, with placeholders such as `{value}`. */
    template?: string;
    /** The value that a double click or a reset button returns to, if it is not the default. */
    resetValue?: number;
    /**
     * Returns `minText` or `maxText` for a value at that end of the track. It may contain
     * `{value}`.
     */
    endText?(value: number): string | undefined;
    /**
     * Returns tick values for this kind of track, such as dates: about `count` intervals, with
     * `perLabel` of them per label.
     */
    roundValues?(count: number, perLabel: number): number[];
    /**
     * Returns a formatter for generated labels at these values, to use instead of the slider's
     * format.
     */
    labeller?(values: number[]): (value: number) => string;
    /** The colour of the tick at a value, instead of the fill colour. */
    markColour?(value: number): string;
  }
}
