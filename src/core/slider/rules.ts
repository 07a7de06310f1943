// Parsers for the values of options.
import type { Rule } from './types.js';

/**
 * Frameworks render booleans as text, so "false" turns an option off and "true" equals an empty
 * attribute.
 */
export function optionValue(text: string): string | undefined {
  const trimmed = text.trim();
  return /^false$/i.test(trimmed) ? undefined : trimmed.replace(/^true$/i, '');
}

/**
 * Returns `{ value }`, `{}` if the option is turned off, or `{ fix }` with advice if the text is
 * invalid.
 */
export function parseOption<Value>(
  { parse, fix }: Rule<Value>,
  text: string,
): { value?: Value; fix?: string } {
  const given = optionValue(text);
  if (given === undefined) return {};
  try {
    const value = parse(given);
    return value === undefined ? { fix } : { value };
  } catch {
    // `Intl` and `JSON.parse` throw for invalid text.
    return { fix };
  }
}

export const anyText: Rule<string> = { parse: (text) => text, fix: '' };

export const onOrOff: Rule<true> = {
  parse: (text) => (text ? undefined : true),
  fix: 'this option is on or off; leave it empty, or use "true" or "false"',
};

export function oneOf(pattern: RegExp, fix: string): Rule<string> {
  return { parse: (text) => pattern.exec(text.toLowerCase().replace(/\s/g, ''))?.[0], fix };
}

export function amount(whenEmpty?: number): Rule<number> {
  return {
    parse(text) {
      if (!text) return whenEmpty;
      const number = Number(text);
      return isFinite(number) && number >= 0 ? number : undefined;
    },
    fix: 'use a number of 0 or more',
  };
}

/** A duration such as `15min`. Only the slider's format can convert it to a number. */
export class LengthOfTime {
  constructor(readonly text: string) {}
}

export const distanceFix =
  'use a number of 0 or more; a duration such as 15min works only with a time format';

/** Parses a number or a duration. `readSettings` later converts a duration to a number. */
export function distance(whenEmpty?: number): Rule<number> {
  const { parse } = amount(whenEmpty);
  const looksLikeTime = /^p[\dt]|^[\d.,]+\s*[wdhms]/i;
  return {
    parse: (text) => (looksLikeTime.test(text) ? (new LengthOfTime(text) as never) : parse(text)),
    fix: distanceFix,
  };
}
