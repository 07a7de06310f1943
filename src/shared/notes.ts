// What one feature tells another about a slider, since no feature imports another.
import type { Slider } from '../core/feature.js';

/** A note lasts until the slider's next refresh. */
function createNotes<Note>() {
  const notes = new WeakMap<Slider, Note>();
  return {
    get: (slider: Slider) => notes.get(slider),
    set(slider: Slider, note: Note) {
      notes.set(slider, note);
      slider.undo.push(() => notes.delete(slider));
    },
  };
}

/** Values that suit a track of this kind, and cut it into about `count` stretches. */
export const roundValues = /* @__PURE__ */ createNotes<(count: number) => number[]>();

/** The text of a generated label, where it is not the formatted value. */
export const tickLabels = /* @__PURE__ */ createNotes<(value: number) => string>();

/** The marks are the legal values, so they must not depend on the slider's width. */
export const marksAreStops = /* @__PURE__ */ createNotes<boolean>();

/** How a linked input of a given type spells values, where that is not as a number. */
export interface Spelling {
  /** The types of input that can be linked, beside `number` and `hidden`. */
  types?: RegExp;
  write(value: number, type: string): string;
  read(text: string, type: string): number;
}
export const spellings = /* @__PURE__ */ createNotes<Spelling>();

/** The colour of the mark at a value, where it is not the fill's. */
export const markColours = /* @__PURE__ */ createNotes<(value: number) => string>();

/** The value that a double click or a reset button returns to, where it is not the default. */
export const resetValues = /* @__PURE__ */ createNotes<number>();

/** The datalist's options are words, so one with no label shows its value. */
export const optionsAreWords = /* @__PURE__ */ createNotes<boolean>();
