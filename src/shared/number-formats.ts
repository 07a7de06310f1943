// The formats that need only `Intl.NumberFormat`.
import {
  cachedIntl,
  decimalsFor,
  type Format,
  fractionDigits,
  intlFormat,
  type Numeric,
  plainNumber,
} from '../core/feature.js';

export type NumberFormat = (slider: Numeric, decimals?: number) => Format;

export const namedFormats: Record<string, NumberFormat> = {
  number: plainNumber,
  percent(slider, decimals = decimalsFor(slider)) {
    const isFraction = slider.track.min >= -1 && slider.track.max <= 1;
    const digits = fractionDigits(slider, Math.max(0, decimals - (isFraction ? 2 : 0)));
    return intlFormat(slider, { style: 'percent', ...digits }, isFraction ? 1 : 100);
  },
  compact: (slider) => intlFormat(slider, { notation: 'compact', maximumSignificantDigits: 3 }),
};

/**
 * Parses `currency:EUR`, `unit:celsius` or `Intl` options as JSON, and passes any other text to
 * `named`. Throws if `Intl` rejects the options.
 */
export function parseNumberFormat<Named>(
  text: string,
  named: (name: string) => Named,
): NumberFormat | Named {
  const isJson = text.startsWith('{');
  const [style = '', code] = text.toLowerCase().split(/\s*:\s*/);
  if (!isJson && !code) return named(style || 'number');
  const options = (
    isJson ? JSON.parse(text) : { style, [style]: code }
  ) as Intl.NumberFormatOptions;
  const usual = cachedIntl(Intl.NumberFormat, undefined, options);
  return (slider, decimals = decimalsFor(slider)) => {
    // An amount with cents shows all of them: 2.50, not 2.5.
    const keepsOwn =
      isJson || (decimals && decimals < usual.resolvedOptions().minimumFractionDigits!);
    return intlFormat(
      slider,
      keepsOwn ? options : { ...options, ...fractionDigits(slider, decimals) },
    );
  };
}
