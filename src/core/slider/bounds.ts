import type { Bounds } from '../../math/grid.js';
import { warn } from '../dom/warn.js';

/**
 * Parses a number as HTML defines it: no spaces, plus sign or comma. Returns NaN for anything else.
 */
export function parseNumber(text: string | null): number {
  const isValid = /^-?(\d*\.)?\d+(e[-+]?\d+)?$/i.test(text!) && isFinite(Number(text));
  return isValid ? Number(text) : NaN;
}

/** Parses a number in an option or a datalist, allowing spaces around it. */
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

/**
 * Reads the bounds as the browser does, and warns of attributes that it ignores. With
 * `hasTextValue`, `value` is a date or a choice that a feature parses.
 */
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
