// In a field or a row, an output that grew would move the track under the pointer. So the stylesheet
// holds room for all its texts, in an `::after` that is not seen.
import type { Grid } from '../../math/grid.js';
import type { Curve } from '../../math/linear.js';
import { schedule } from '../dom/frame.js';
import { borrowAttribute, type Steps, undoAll } from '../dom/undo.js';

/** Every stop, or else values along the track, which find the long months too. */
export const sampleValues = ({ stops, grid }: { stops?: number[]; grid: Grid }, curve: Curve) =>
  stops ?? Array.from({ length: 14 }, (_, index) => grid(curve.toValue(index / 13)));

export function holdRoom(undo: Steps, output: Element, textsOf: () => string[]) {
  if (!output.matches(':is(.detent-field,.detent-row)>*')) return;
  const release: Steps = [];
  borrowAttribute(release, output, 'data-detent-texts', [...new Set(textsOf())].join('\n'));
  undo.push(() => undoAll(release));
  // A test's DOM has no layout, and no pseudo-elements.
  if (!globalThis.ResizeObserver) return;
  schedule(function* () {
    // Ours has line breaks in it. An `::after` of the page's stays, and then no room is held.
    const isOurs = /detent|\\a/.test(getComputedStyle(output, '::after').content);
    yield 'write';
    if (!isOurs) undoAll(release);
  });
}
