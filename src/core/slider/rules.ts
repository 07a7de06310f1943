// The kinds of text that options take.
import type { Rule } from './types.js';

/** Frameworks print booleans as words, so `false` turns an option off and `true` is an empty one. */
export function optionValue(text: string): string | undefined {
  const trimmed = text.trim();
  return /^false$/i.test(trimmed) ? undefined : trimmed.replace(/^true$/i, '');
}

/** Returns the option's value, nothing if it is turned off, or how to fix a bad text. */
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
    // `Intl` and `JSON.parse` refuse a text by throwing.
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

/** The text of a distance that is no number, which only the slider's format can measure. */
export class LengthOfTime {
  constructor(readonly text: string) {}
}

export const distanceFix =
  'use a number of 0 or more; a duration such as 15min works only with a time format';

/** An amount, or a length of time. `readSettings` turns the latter into a number. */
export function distance(whenEmpty?: number): Rule<number> {
  const { parse } = amount(whenEmpty);
  const looksLikeTime = /^p[\dt]|^[\d.,]+\s*[wdhms]/i;
  return {
    parse: (text) => (looksLikeTime.test(text) ? (new LengthOfTime(text) as never) : parse(text)),
    fix: distanceFix,
  };
}
