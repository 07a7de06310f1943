// Reads an option that lists values, such as `30 60, 75`.
import type { Slider } from '../../core/feature.js';

/** The most words and commas that one value can have. `128 GB` has two, and `Yes, please` three. */
const longestValue = 8;

/** Parses `30 60, 75` as `[[30, 60], [75]]`. A value that cannot be parsed is NaN. */
export function readList({ model }: Slider, text: string): number[][] {
  const words = text.match(/\s*(,|[^\s,]+)/g) ?? [];
  const parts: number[][] = [[]];
  while (words.length > 0) {
    const valueOf = (count: number) => model.parse(words.slice(0, count).join('').trim());
    let count = Math.min(longestValue, words.length);
    while (count > 1 && isNaN(valueOf(count))) count--;
    if (words[0]!.trim() === ',') parts.push([]);
    else parts.at(-1)!.push(valueOf(count));
    words.splice(0, count);
  }
  return parts;
}

/** Whether a comma may have been meant as part of a number, as in `1,000` or `0,5`. */
export function hasDoubtfulComma({ track }: Slider, text: string, parts: number[][]): boolean {
  if (!/\d,\d/.test(text) || parts.length < 2) return false;
  const values = parts.flat();
  const [thousands] = /\b\d{1,3}(,\d{3})+\b/.exec(text) ?? [];
  return (
    Number(thousands?.replaceAll(',', '')) <= track.max ||
    // `2,5 7,5` is probably two decimals, because 2, 5, 7, 5 is not in ascending order.
    (/\d,\d+ +\d+,\d/.test(text) && values.some((value, index) => value <= values[index - 1]!))
  );
}
