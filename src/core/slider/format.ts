import { needsNoIntl } from '../../math/digits.js';
import { clamp, decimalsOf } from '../../math/numbers.js';
import { cachedIntl } from './locale.js';
import type { Format, Numeric, Slider } from './types.js';

/** Made at the first call, so a feature that calls this in `attach` must come after any that changes `wording`. */
export const formatOf = (slider: Slider) => (slider.model.format ??= slider.model.wording(slider));

/** As many decimals as a step has; with no step, enough for a thousandth of the track. */
export function decimalsFor({ model, track: { min, max } }: Numeric): number {
  const { step, base } = model.bounds;
  if (step) return Math.max(decimalsOf(step), decimalsOf(base));
  return clamp(Math.ceil(3 - Math.log10(max - min || 1)), 0, 20);
}

/** With steps every value shows all its decimals, so that the text keeps its width. */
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
    // What rounds to zero has no sign.
    return value <= 0 && text === intl().format(-0) ? intl().format(0) : text;
  }
  return {
    one,
    intl,
    divisor,
    // `Intl` would share a sign between the ends, and show ends that round alike as one.
    range: (low, high) =>
      low < 0 || options.signDisplay || one(low) === one(high)
        ? ''
        : intl().formatRange(low / divisor + 0, high / divisor),
  };
}

/** The format of a slider that asks for none, and `number`. */
export const plainNumber = (slider: Numeric, decimals = decimalsFor(slider)): Format => {
  const { settings, locale = navigator.language } = slider.model;
  const { min, max } = slider.track;
  const options = fractionDigits(slider, decimals);
  // Such a track is most likely one of years.
  if (!settings.format && min >= 1000 && max <= 9999) options.useGrouping = false;
  const format = intlFormat(slider, options);
  const isPadded = options.minimumFractionDigits;
  return {
    ...format,
    one: (value) => (!isPadded && needsNoIntl(value, locale) ? String(value) : format.one(value)),
  };
};
