// Reads an input's options. One that needs the full script is skipped, or leaves the input
// unenhanced.
import { warn } from '../core/dom/warn.js';
import { isMisspelt, optionsByAttribute } from '../core/slider/option-names.js';
import { amount, anyText, optionValue, parseOption } from '../core/slider/rules.js';
import type { Rules } from '../core/slider/types.js';
import { namedFormats, type NumberFormat, parseNumberFormat } from '../shared/number-formats.js';
import { snapRule } from '../shared/snap-rule.js';

export interface Options {
  format: NumberFormat;
  template: string;
  minText: string;
  maxText: string;
  /** An interval of 0 is automatic. */
  ticks: number;
  labels: number;
  snap: string;
}

export type Settings = Partial<Options>;

const rules: Rules<Options> = {
  format: {
    parse: (text) => parseNumberFormat(text, (name) => namedFormats[name]),
    fix: 'use number, percent, compact, currency:EUR, unit:celsius or Intl options as JSON',
  },
  template: anyText,
  minText: anyText,
  maxText: anyText,
  ticks: amount(0),
  labels: amount(0),
  snap: snapRule,
};

/** A slider still shows and submits the right value without these options, so they are skipped. */
const skippable =
  'tooltip tooltipSide preview zones secondary reach magnet wheel fine reset bigStep'.split(' ');

/** Ignoring any of these could show or submit a wrong value, so the input is not enhanced. */
const unsupported =
  'origin vertical readonly timeZone now choices curve renderMark dragStep limits blocked gap maxGap push dragSpan swap unanswered segments'.split(
    ' ',
  );

export const optionNames = [...Object.keys(rules), ...skippable, ...unsupported];

export const needsFullPair = 'this needs detent.css and detent.auto.js';

/**
 * True for a format that needs the full script, such as `date` or a custom name. A malformed number
 * format is false: it has a colon or a brace, or is `currency` or `unit` without a code.
 */
const isOtherFormat = (text: string) =>
  /^(?!currency$|unit$)[^:{]+$/.test(text) && !Object.hasOwn(namedFormats, text.toLowerCase());

function isUnsupportedOption({ name: attribute, value }: Attr): boolean {
  const name = optionsByAttribute.get(attribute);
  const text = optionValue(value);
  if (!name || text === undefined) return false;
  return name === 'format' ? isOtherFormat(text) : unsupported.includes(name);
}

/**
 * Returns true if we can enhance the input. Otherwise it warns, naming the attribute that prevents
 * it.
 */
export function isSupported(input: HTMLInputElement, linked?: Element): boolean {
  const reasons: [Element | null | undefined, string | undefined][] = [
    [input, [...input.attributes].find(isUnsupportedOption)?.name],
    [input.closest('[data-range-group]'), 'data-range-group'],
    [linked, 'data-range-for'],
    [input.list?.querySelector('[data-range-side=above]'), 'data-range-side'],
    [input.closest('input[orient=vertical]'), 'orient'],
    [input.closest('input[style*=vertical-lr]'), 'style'],
  ];
  for (const [element, attribute] of reasons) {
    if (!element || !attribute) continue;
    warn(element, attribute, `${needsFullPair}, so the slider stays native`);
    return false;
  }
  return true;
}

export function readSettings(input: HTMLInputElement): Settings {
  const settings: Record<string, unknown> = {};
  const attributes = input.getAttributeNames();
  for (const attribute of attributes) {
    const name = optionsByAttribute.get(attribute);
    const text = input.getAttribute(attribute)!;
    if (!name) {
      if (isMisspelt(attribute, attributes))
        warn(input, attribute, 'no such option; check its spelling');
    } else if (name in rules) {
      const { value, fix } = parseOption<unknown>(rules[name as keyof Options], text);
      if (fix) warn(input, attribute, fix);
      settings[name] = value;
    } else if (optionValue(text) !== undefined) {
      warn(input, attribute, `${needsFullPair}, so it is skipped`);
    }
  }
  return settings;
}
