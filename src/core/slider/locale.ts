import { builtIn, parentOf } from '../dom/elements.js';
import { warn } from '../dom/warn.js';

const formatters = new Map<string, unknown>();

/** Creating an `Intl` formatter is slow, and a page needs only a few. */
export function cachedIntl<Formatter, Settings>(
  Maker: new (locale?: string, options?: Settings) => Formatter,
  locale: string | undefined,
  options: Settings,
): Formatter {
  const key = Maker.name + locale + JSON.stringify(options);
  if (!formatters.has(key)) formatters.set(key, new Maker(locale, options));
  return formatters.get(key) as Formatter;
}

const validLocales = new Set<string>();

/** The nearest valid `lang`, looking through shadow hosts too. */
export function localeOf(element: Element | undefined): string | undefined {
  if (!element) return undefined;
  const holder = builtIn(element).closest('[lang]');
  if (!holder) return localeOf(builtIn(builtIn(element).getRootNode() as ShadowRoot).host);
  const lang = builtIn(holder).getAttribute('lang')!.trim();
  try {
    if (lang && !validLocales.has(lang)) Intl.getCanonicalLocales(lang);
    validLocales.add(lang);
    if (lang) return lang;
  } catch {
    warn(holder, 'lang', 'this is not valid; use a language tag such as "en-US"');
  }
  return localeOf(parentOf(holder));
}
