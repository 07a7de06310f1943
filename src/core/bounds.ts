import type { Bounds } from '../math/grid.js';
import { warn } from './warn.js';

/** A number as HTML defines it: no spaces, no plus sign, no comma. NaN for anything else. */
export function parseNumber(text: string | null): number {
  const isValid = /^-?(\d*\.)?\d+(e[-+]?\d+)?$/i.test(text!) && isFinite(Number(text));
  return isValid ? Number(text) : NaN;
}

/** The bounds as the browser sees them, with a warning for whatever it ignores. */
export function readBounds(input: HTMLInputElement): Bounds {
  const read = (name: string, fallback: number) => {
    const text = input.getAttribute(name);
    const number = parseNumber(text);
    if (name === 'step' ? number > 0 : !isNaN(number)) return number;
    if (text) warn(input, name, `use a number such as 1.5${name === 'step' ? ', above 0' : ''}`);
    return fallback;
  };
  const min = read('min', 0);
  const max = read('max', 100);
  const step = /^any$/i.test(input.step) ? 0 : read('step', 1);
  if (max < min) warn(input, 'max', `use a number above min, ${min}`, input.max || max);
  return { min, max: Math.max(min, max), step, base: read('min', read('value', 0)) };
}
