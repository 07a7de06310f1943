import type { Feature, FormatMaker } from '../../core/feature.js';
import { formatMoment } from './moment.js';
import { formatNumber, type Layout, layoutOf } from './printf.js';

/** A linked text input learns what to read from a formatter's parts. These are a pattern's. */
class PatternParts extends Intl.NumberFormat {
  readonly #words: string[];

  constructor({ words, decimals }: Layout) {
    // printf writes English numbers, whatever the viewer's language.
    super('en', { maximumFractionDigits: decimals });
    this.#words = words;
  }

  override formatToParts(value: number): Intl.NumberFormatPart[] {
    const literals = this.#words.map((word) => ({ type: 'literal' as const, value: word }));
    return [...super.formatToParts(value), ...literals];
  }
}

function numberFormat(pattern: string): FormatMaker {
  const layout = layoutOf(pattern);
  return ({ model: { bounds } }) => ({
    one: (value) => formatNumber(pattern, value, bounds.step),
    intl: layout && (() => new PatternParts(layout)),
  });
}

/** Rewords a slider by one of `st.slider`'s patterns, and leaves it its kind: a date is still one. */
export const patterns: Feature<{ pattern: string }> = {
  rules: { pattern: { parse: (text) => (JSON.parse(text) as { text: string }).text, fix: '' } },

  prepare(draft) {
    const { settings } = draft;
    const { pattern } = settings;
    if (pattern === undefined) return;
    const isTime = settings.format?.measure;
    if (isTime) draft.wording = () => ({ one: (value) => formatMoment(pattern, value) });
    else draft.wording = settings.format = numberFormat(pattern);
  },
};
