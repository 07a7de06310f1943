// Keeps the number in the page's own words current, as in `20 px`.
import type { Slider } from '../slider/types.js';
import { textNodesIn } from './content.js';
import { learnWording } from './wording.js';

const valuesOf = (named: Slider[]) => named.map(({ value }) => value).join();

/** `shown` is the values that the words show, with commas between, if that is known. */
export function createNumbers(output: Element, shown: string) {
  let reword: (() => string[]) | undefined;

  return {
    shown: () => shown,
    areStale: (named: Slider[]) => shown !== valuesOf(named),

    /** Tells whether the words hold the values: the last that we wrote, the present ones, or the defaults. */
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

    /** The words with the present values in them, one text for each node. */
    update(named: Slider[]): string[] | undefined {
      if (reword) shown = valuesOf(named);
      return reword?.();
    },

    /**
     * The words are to be read afresh. `isSameText` spares them if it can, since words that we wrote,
     * such as "100 of 100", may no longer tell which number is the value.
     */
    forget(isSameText = false) {
      if (!isSameText || reword?.().length !== textNodesIn(output).length) reword = undefined;
    },
  };
}
