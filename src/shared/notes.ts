// What one feature tells a later one about a slider, since no feature imports another. These are
// fields of the model, so they last until the next refresh. The core knows nothing of them.
import type { Spacing } from '../math/spacing.js';

export interface Mark {
  value: number;
  /** Empty for a bare tick. */
  label: string;
  side?: 'above';
}

export interface TrackMark extends Mark {
  /** From the datalist, so its label is the author's name for the value. */
  listed?: boolean;
  /** The label below, where `label` is above. */
  under?: string;
  /** Shown, but no stop. */
  passing?: boolean;
}

/** How a linked input of a given type spells values. Where it gives nothing, they are plain numbers. */
export interface Spelling {
  /** The types of input that can be linked, beside `number` and `hidden`. */
  types?: RegExp;
  /** For a number input, where they are not the slider's own. */
  limits?: { min: number; max: number; step: number };
  write(value: number, type: string): string | undefined;
  /** `held` is the slider's value, for a text that gives only a part of one. */
  read?(text: string, type: string, held: number): number | undefined;
}

/** How an input was when its first refresh began. */
export interface Arrival {
  /** A person, a script or the browser's memory of the form has given it a value. */
  wasSet: boolean;
  /** It is known that a person did. */
  wasMoved: boolean;
  /** Where its thumb was, from 0 to 1. */
  place: number;
}

declare module '../core/slider/types.js' {
  interface Notes {
    marks?: TrackMark[];
    /** The marks are the legal values, so they must not depend on the slider's width. */
    marksAreStops?: boolean;
    /** The datalist's options are words, so one with no label shows its value. */
    optionsAreWords?: boolean;
    spelling?: Spelling;
    /** On the first thumb of a group. */
    spacing?: Spacing;
    arrival?: Arrival;
    /** Text round the value, with `{value}` and the like in it. */
    template?: string;
    /** The value that a double click or a reset button returns to, where it is not the default. */
    resetValue?: number;
    /** The author's text for a value at an end of the track, with `{value}` for the usual one. */
    endText?(value: number): string | undefined;
    /** Values that suit a track of this kind, and cut it into about `count` stretches, `perLabel` to a label. */
    roundValues?(count: number, perLabel: number): number[];
    /** Words the generated labels at these values, where they are not the formatted values. */
    labeller?(values: number[]): (value: number) => string;
    /** The colour of the mark at a value, where it is not the fill's. */
    markColour?(value: number): string;
  }
}
