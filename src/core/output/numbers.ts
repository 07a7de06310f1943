// Updates the 5 in `<output>5 seats</output>`.
import type { Slider } from '../slider/types.js';
import { textNodesIn } from './content.js';
import { learnWording } from './wording.js';

const valuesOf = (named: Slider[]) => named.map(({ value }) => value).join();

/**
 * `shown` lists the values now in the text, separated by commas. It is empty if they are unknown.
 */
export function createNumbers(output: Element, shown: string) {
  let reword: (() => string[]) | undefined;

  return {
    shown: () => shown,
    areStale: (named: Slider[]) => shown !== valuesOf(named),

    /**
     * Returns true if the text contains the values that we last wrote, the current ones or the
     * defaults.
     */
    find(named: Slider[]): boolean {
      if (reword) return true;
      const defaults = named.map(
        ({ input, track }) => input.defaultValue || (track.min + track.max) / 2,
      );
      for (const values of [shown, valuesOf(named), defaults.join()].filter(Boolean)) {
        reword = learnWording(textNodesIn(output), named, values.split(',').map(Number));
        if (!reword) continue;
        shown = values;
        return true;
      }
      return false;
    },

    /** Returns the text with the current values in it, one string per text node. */
    update(named: Slider[]): string[] | undefined {
      if (reword) shown = valuesOf(named);
      return reword?.();
    },

    /**
     * Makes `find` search the text again. With `isSameText` we keep the earlier result if possible,
     * because text that we wrote, such as "100 of 100", may no longer show which number is the
     * value.
     */
    forget(isSameText = false) {
      if (!isSameText || reword?.().length !== textNodesIn(output).length) reword = undefined;
    },
  };
}
