// Reads an option that lists values, such as `30 60, 75`.
import type { Slider } from '../../core/feature.js';

/** The most words and commas in one value, such as `128 GB` or `Yes, please`. */
const longestValue = 8;

/** The values between each two commas. One that cannot be read is NaN. */
export function readList({ model }: Slider, text: string): number[][] {
  const words = text.match(/\s*(,|[^\s,]+)/g) ?? [];
  const parts: number[][] = [[]];
  while (words[0]) {
    const valueOf = (count: number) => model.parse(words.slice(0, count).join('').trim());
    let count = Math.min(longestValue, words.length);
    while (count > 1 && isNaN(valueOf(count))) count--;
    if (words[0].trim() === ',') parts.push([]);
    else parts.at(-1)!.push(valueOf(count));
    words.splice(0, count);
  }
  return parts;
}

/** A comma between digits may have been meant as part of a number, as in `1,000` or `0,5`. */
export function hasDoubtfulComma({ track }: Slider, text: string, parts: number[][]): boolean {
  if (!/\d,\d/.test(text) || !parts[1]) return false;
  const values = parts.flat();
  const [thousands] = /\b\d{1,3}(,\d{3})+\b/.exec(text) ?? [];
  return (
    Number(thousands?.replaceAll(',', '')) <= track.max ||
    // `2,5 7,5` reads as two decimals, and is out of order as a list.
    (/\d,\d+ +\d+,\d/.test(text) && values.some((value, index) => value <= values[index - 1]!))
  );
}
