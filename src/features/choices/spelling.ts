import { parseNumber } from '../../core/feature.js';
import { decimalsOf } from '../../math/numbers.js';
import type { Spelling } from '../../shared/notes.js';

/** Returns the index of the choice nearest to a number, plus or minus 0.25 if they differ. */
function nearestIndex(numbers: number[], typed: number): number {
  const distances = numbers.map((number) => Math.abs(number - typed));
  const index = distances.indexOf(Math.min(...distances));
  const heading = Math.sign(numbers.at(-1)! - numbers[0]!);
  // The offset makes a number input's arrows move on to the next choice in that direction.
  return index + (heading * Math.sign(typed - numbers[index]!)) / 4;
}

/** A linked input shows the choice's name. A number input can only if all names are numbers. */
export function spellingOf(words: string[]): Spelling {
  const numbers = words.map(parseNumber);
  if (numbers.some(isNaN)) {
    return { write: (value, type) => (type === 'number' ? undefined : words[value]) };
  }
  const step = 1 / 10 ** Math.max(...numbers.map(decimalsOf));
  return {
    limits: { min: Math.min(...numbers), max: Math.max(...numbers), step },
    write: (value) => words[value],
    read: (text, type) => (type === 'number' ? nearestIndex(numbers, parseFloat(text)) : undefined),
  };
}
