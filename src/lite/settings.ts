// Reads an input's options. What only the full pair can do is skipped, or leaves the input native.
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

/** Without these options a slider still shows and submits the right value. */
const skippable =
  'tooltip tooltipSide preview zones secondary reach magnet wheel fine reset bigStep'.split(' ');

/** With any of these it would not, so it stays native. */
const unsupported =
  'origin vertical readonly timeZone now choices curve renderMark dragStep limits blocked gap maxGap push dragSpan swap unanswered segments'.split(
    ' ',
  );

export const optionNames = [...Object.keys(rules), ...skippable, ...unsupported];

export const needsFullPair = 'this needs detent.css and detent.auto.js';

/** A name such as `date` or the page's own. A malformed number format has a colon or a brace, or lacks its code. */
const isOtherFormat = (text: string) =>
  /^(?!currency$|unit$)[^:{]+$/.test(text) && !Object.hasOwn(namedFormats, text.toLowerCase());

function isUnsupportedOption({ name: attribute, value }: Attr): boolean {
  const name = optionsByAttribute.get(attribute);
  const text = optionValue(value);
  if (!name || text === undefined) return false;
  return name === 'format' ? isOtherFormat(text) : unsupported.includes(name);
}

/** Tells whether we can enhance the input. If not, it warns of the attribute that is the reason. */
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
