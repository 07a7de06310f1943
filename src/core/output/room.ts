import { schedule } from '../dom/frame.js';
import { borrowAttribute, type Steps, undoAll } from '../dom/undo.js';
import { atValue, textOf } from '../slider/text.js';
import type { Slider } from '../slider/types.js';

/** The texts of every stop, or else of values along the track, which find the long months too. */
function sampleTexts([low, ...others]: [Slider, ...Slider[]]): string[] {
  const { stops, grid } = low.model;
  const { curve } = low.track;
  const values = stops ?? Array.from({ length: 14 }, (_, index) => grid(curve.toValue(index / 13)));
  const at = (value: number) => atValue(low, value);
  const texts = values.flatMap((value) =>
    others[0]
      ? [textOf(at(values[0]!), at(value)), textOf(at(value), at(values.at(-1)!))]
      : textOf(at(value)),
  );
  return [...new Set([low.blank?.text ?? '', ...texts])];
}

/**
 * In a field or a row, an output that grew would move the track under the pointer. So the stylesheet
 * holds room for all these texts, in an `::after` that is not seen.
 */
export function holdRoom(output: Element, named: Slider[]) {
  if (!output.matches(':is(.detent-field,.detent-row)>*')) return;
  const undo: Steps = [];
  borrowAttribute(undo, output, 'data-detent-texts', sampleTexts(named as [Slider]).join('\n'));
  named[0]!.undo.push(() => undoAll(undo));
  // A test's DOM has no layout, and no pseudo-elements.
  if (!globalThis.ResizeObserver) return;
  schedule(function* () {
    // Ours has line breaks in it. An `::after` of the page's stays, and then no room is held.
    const isOurs = /detent|\\a/.test(getComputedStyle(output, '::after').content);
    yield 'write';
    if (!isOurs) undoAll(undo);
  });
}
