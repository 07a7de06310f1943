// In a field or a row, an output that grew would move the track under the pointer. So the
// stylesheet reserves the width of its longest text, with a hidden `::after`.
import type { Grid } from '../../math/grid.js';
import type { Curve } from '../../math/linear.js';
import { schedule } from '../dom/frame.js';
import { borrowAttribute, type Steps, undoAll } from '../dom/undo.js';

/**
 * Every stop, or else 14 values along the track, which is enough to include the long month names.
 */
export const sampleValues = ({ stops, grid }: { stops?: number[]; grid: Grid }, curve: Curve) =>
  stops ?? Array.from({ length: 14 }, (_, index) => grid(curve.toValue(index / 13)));

export function holdRoom(undo: Steps, output: Element, textsOf: () => string[]) {
  if (!output.matches(':is(.detent-field,.detent-row)>*')) return;
  const release: Steps = [];
  borrowAttribute(release, output, 'data-detent-texts', [...new Set(textsOf())].join('\n'));
  undo.push(() => undoAll(release));
  // jsdom has no layout or pseudo-elements.
  if (!globalThis.ResizeObserver) return;
  schedule(function* () {
    // Our `::after` contains line breaks. If the page has its own, keep that and reserve no width.
    const isOurs = /detent|\\a/.test(getComputedStyle(output, '::after').content);
    yield 'write';
    if (!isOurs) undoAll(release);
  });
}
