// Custom formats from `defineFormat`. They are global, so all copies of Detent on a page share
// them.
import { type FormatMaker, wrongCall } from '../../core/feature.js';

export interface FormatContext {
  locale: string | undefined;
  min: number;
  max: number;
}

export type FormatFunction = (value: number, context: FormatContext) => string;

interface Shared {
  formats: Map<string, FormatMaker>;
  /** For each copy of Detent, the function that refreshes its sliders. */
  readers: Set<() => void>;
}

export function shared(): Shared {
  const page = globalThis as Record<symbol, Shared | undefined>;
  return (page[Symbol.for('detent.formats')] ??= { formats: new Map(), readers: new Set() });
}

export const makerOf =
  (format: FormatFunction): FormatMaker =>
  ({ model: { locale }, track: { min, max } }) => ({
    one: (value) => String(format(value, { locale, min, max })),
  });

/** Registers a custom format for `data-range-format`. Sliders that already name it are updated. */
export function defineFormat(name: string, format: FormatFunction) {
  if (typeof name !== 'string' || !/^[\w-]+$/.test(name) || typeof format !== 'function') {
    wrongCall('defineFormat() takes a name (letters, digits, - or _) and a function');
  }
  shared().formats.set(name.toLowerCase(), makerOf(format));
  for (const reread of shared().readers) reread();
}
