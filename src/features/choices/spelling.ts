import { parseNumber } from '../../core/feature.js';
import { decimalsOf } from '../../math/numbers.js';
import type { Spelling } from '../../shared/notes.js';

/** The place of the nearest word. A number that lies beside it is a little beside that place too. */
function placeNear(numbers: number[], typed: number): number {
  const distances = numbers.map((number) => Math.abs(number - typed));
  const place = distances.indexOf(Math.min(...distances));
  const heading = Math.sign(numbers.at(-1)! - numbers[0]!);
  // The arrows of a number input go on to the next word in that direction.
  return place + (heading * Math.sign(typed - numbers[place]!)) / 4;
}

/** A linked input holds the word. A number input can do so only if all words are numbers. */
export function spellingOf(words: string[]): Spelling {
  const numbers = words.map(parseNumber);
  if (numbers.some(isNaN)) {
    return { write: (value, type) => (type === 'number' ? undefined : words[value]) };
  }
  const step = 1 / 10 ** Math.max(...numbers.map(decimalsOf));
  return {
    limits: { min: Math.min(...numbers), max: Math.max(...numbers), step },
    write: (value) => words[value],
    read: (text, type) => (type === 'number' ? placeNear(numbers, parseFloat(text)) : undefined),
  };
}
