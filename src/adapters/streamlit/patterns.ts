import type { Feature, FormatMaker } from '../../core/feature.js';
import { formatMoment } from './moment.js';
import { formatNumber, type Layout, layoutOf } from './printf.js';

/**
 * A linked text input parses by a formatter's parts. This supplies the parts of a printf pattern.
 */
class PatternParts extends Intl.NumberFormat {
  readonly #words: string[];

  constructor({ words, decimals }: Layout) {
    // printf always writes English numbers, whatever the user's language.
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

/** Formats the value with an `st.slider` pattern. A date slider still behaves as a date slider. */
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
