import type { Bounds } from '../../math/grid.js';
import { warn } from '../dom/warn.js';

/** A number as HTML defines it: no spaces, no plus sign, no comma. NaN for anything else. */
export function parseNumber(text: string | null): number {
  const isValid = /^-?(\d*\.)?\d+(e[-+]?\d+)?$/i.test(text!) && isFinite(Number(text));
  return isValid ? Number(text) : NaN;
}

/** A number in an option or a datalist, where spaces around it do no harm. */
export const parseLoosely = (text: string) => (text.trim() ? Number(text) : NaN);

function readNumber(input: HTMLInputElement, name: string): number | undefined {
  const text = input.getAttribute(name);
  if (!text) return undefined;
  const number = parseNumber(text);
  if (name === 'step' && /^any$/i.test(text)) return 0;
  if (name === 'step' ? number > 0 : !isNaN(number)) return number;
  const kind = name === 'step' ? 'a positive number' : 'a number';
  warn(input, name, `the browser ignores this; use ${kind} such as 1.5`);
}

/** The bounds as the browser sees them, with a warning for whatever it ignores. `isWord`: a feature reads `value` as a word. */
export function readBounds(input: HTMLInputElement, hasTextValue = false): Bounds {
  const givenMin = readNumber(input, 'min');
  const min = givenMin ?? 0;
  const max = readNumber(input, 'max') ?? 100;
  const step = readNumber(input, 'step') ?? 1;
  const start = hasTextValue ? 0 : (readNumber(input, 'value') ?? 0);
  if (max < min)
    warn(input, 'max', `this is below min; use a number above ${min}`, input.max || max);
  return { min, max: Math.max(min, max), step, base: givenMin ?? start };
}
