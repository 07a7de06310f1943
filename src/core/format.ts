import { clamp, decimalsOf } from '../math/numbers.js';
import { parentOf } from './dom.js';
import type { Format, FormatMaker, Slider } from './types.js';
import { warn } from './warn.js';

const formatters = new Map<string, unknown>();

/** Making an `Intl` formatter is slow, and a page needs few. */
export function cached<Formatter, Settings>(
  Maker: new (locale?: string, options?: Settings) => Formatter,
  locale: string | undefined,
  options: Settings,
): Formatter {
  const key = Maker.name + locale + JSON.stringify(options);
  if (!formatters.has(key)) formatters.set(key, new Maker(locale, options));
  return formatters.get(key) as Formatter;
}

const validLocales = new Set<string>();

/** The nearest `lang`, also beyond shadow roots. A wrong one is passed over. */
export function localeOf(element: Element | undefined): string | undefined {
  if (!element) return undefined;
  const holder = element.closest('[lang]');
  if (!holder) return localeOf((element.getRootNode() as ShadowRoot).host);
  const lang = holder.getAttribute('lang')!.trim();
  try {
    if (lang && !validLocales.has(lang)) Intl.getCanonicalLocales(lang);
    validLocales.add(lang);
    if (lang) return lang;
  } catch {
    warn(holder, 'lang', 'use a language tag such as "en-US"');
  }
  return localeOf(parentOf(holder));
}

/** As many decimals as a step has; with no step, enough for a thousandth of the track. */
function decimalsFor({ bounds: { step, base }, min, max }: Slider): number {
  if (step) return Math.max(decimalsOf(step), decimalsOf(base));
  return clamp(Math.ceil(3 - Math.log10(max - min || 1)), 0, 20);
}

function numbers(slider: Slider, options: Intl.NumberFormatOptions, divisor = 1): Format {
  const intl = cached(Intl.NumberFormat, slider.locale, options);
  return {
    // Adding 0 turns -0 into 0.
    one: (value) => intl.format(value / divisor + 0),
    range: (low, high) => intl.formatRange(low / divisor + 0, high / divisor + 0),
  };
}

function digits(slider: Slider, fewer = 0): Intl.NumberFormatOptions {
  const count = Math.max(0, decimalsFor(slider) - fewer);
  return { minimumFractionDigits: slider.bounds.step && count, maximumFractionDigits: count };
}

const plainFormats: Record<string, Format> = {};

/** Most sliders have this format, and share it. */
export const plainNumber: FormatMaker = (slider) =>
  (plainFormats[`${slider.locale} ${decimalsFor(slider)} ${!slider.bounds.step}`] ??= numbers(
    slider,
    digits(slider),
  ));

export const formats = new Map<string, FormatMaker>(
  Object.entries<FormatMaker>({
    number: plainNumber,
    percent(slider) {
      const isFraction = slider.min >= -1 && slider.max <= 1;
      const options = { style: 'percent', ...digits(slider, isFraction ? 2 : 0) } as const;
      return numbers(slider, options, isFraction ? 1 : 100);
    },
    compact: (slider) => numbers(slider, { notation: 'compact', maximumSignificantDigits: 3 }),
    duration(slider) {
      const padded = { minimumIntegerDigits: 2 };
      const hours = numbers(slider, { useGrouping: false }).one;
      const minutes = numbers(slider, padded).one;
      const seconds = numbers(slider, { ...padded, ...digits(slider) }).one;
      return {
        one(value) {
          const whole = Math.floor(Math.abs(value) / 60);
          const parts = [
            hours(Math.floor(whole / 60)),
            minutes(whole % 60),
            seconds(Math.abs(value) % 60),
          ];
          return (value < 0 ? '-' : '') + parts.join(':');
        },
      };
    },
  }),
);

/** Throws for what `Intl` does not know. */
export function parseFormat(text: string): FormatMaker | undefined {
  const isJson = text.startsWith('{');
  const [style = '', code] = text.toLowerCase().split(/\s*:\s*/);
  if (!isJson && !code) return formats.get(style || 'number');
  const options = (
    isJson ? JSON.parse(text) : { style, [style]: code }
  ) as Intl.NumberFormatOptions;
  const usual = cached(Intl.NumberFormat, undefined, options).resolvedOptions();
  return (slider) => {
    const decimals = decimalsFor(slider);
    // An amount with cents shows all of them: 2.50, not 2.5.
    const keepsOwn = isJson || (decimals && decimals < usual.minimumFractionDigits!);
    return numbers(slider, keepsOwn ? options : { ...options, ...digits(slider) });
  };
}
