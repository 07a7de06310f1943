import { needsNoIntl } from '../../math/digits.js';
import { clamp, decimalsOf } from '../../math/numbers.js';
import { cachedIntl } from './locale.js';
import type { Format, Numeric, Slider } from './types.js';

/**
 * Cached at the first call, so a feature that calls this in `attach` must run after any that
 * changes `wording`.
 */
export const formatOf = (slider: Slider) => (slider.model.format ??= slider.model.wording(slider));

/**
 * The step's number of decimals or, with `step="any"`, enough to show a thousandth of the range.
 */
export function decimalsFor({ model, track: { min, max } }: Numeric): number {
  const { step, base } = model.bounds;
  if (step) return Math.max(decimalsOf(step), decimalsOf(base));
  return clamp(Math.ceil(3 - Math.log10(max - min || 1)), 0, 20);
}

/** With a step, trailing zeros are kept so that the text's width stays the same. */
export function fractionDigits({ model }: Numeric, count: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: model.bounds.step ? count : 0, maximumFractionDigits: count };
}

export function intlFormat(
  { model: { locale } }: Numeric,
  options: Intl.NumberFormatOptions,
  divisor = 1,
): Required<Format> {
  let formatter: Intl.NumberFormat | undefined;
  const intl = () => (formatter ??= cachedIntl(Intl.NumberFormat, locale, options));
  function one(value: number) {
    const text = intl().format(value / divisor);
    // Show "0", not "-0".
    return value <= 0 && text === intl().format(-0) ? intl().format(0) : text;
  }
  return {
    one,
    intl,
    divisor,
    // `formatRange` would use one sign for both ends, and merge ends that round to the same text.
    // Adding 0 turns -0 into 0.
    range: (low, high) =>
      low < 0 || options.signDisplay || one(low) === one(high)
        ? ''
        : intl().formatRange(low / divisor + 0, high / divisor),
  };
}

/** The default format, also named `number`. */
export const plainNumber = (slider: Numeric, decimals = decimalsFor(slider)): Format => {
  const { settings, locale = navigator.language } = slider.model;
  const { min, max } = slider.track;
  const options = fractionDigits(slider, decimals);
  // These are probably years, so write 2024, not 2,024.
  if (!settings.format && min >= 1000 && max <= 9999) options.useGrouping = false;
  const format = intlFormat(slider, options);
  const isPadded = options.minimumFractionDigits;
  return {
    ...format,
    one: (value) => (!isPadded && needsNoIntl(value, locale) ? String(value) : format.one(value)),
  };
};
