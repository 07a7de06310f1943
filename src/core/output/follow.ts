// For an output that moves with the thumb. The stylesheet positions it, using sizes that we copy
// from the input, because an output cannot inherit from its sibling.
import { companionsOf } from '../dom/companions.js';
import { setStyle } from '../dom/elements.js';
import type { Steps } from '../dom/undo.js';

/** The stylesheet stores the thumb's width in `shape-margin`. */
const copied = [
  'width',
  'height',
  'margin-top',
  'margin-inline-start',
  'direction',
  'shape-margin',
];

/** Omit `style` to remove the copies. */
export function copySizes(output: HTMLElement, style?: CSSStyleDeclaration) {
  for (const name of copied) setStyle(output, `--detent-${name}`, style?.getPropertyValue(name));
}

/** Returns the output that follows this input's thumb. The caller keeps its `--range-position` current. */
export function bindFollower(undo: Steps, input: Element): HTMLElement | undefined {
  const output = companionsOf<HTMLElement>(input, 'output').find((one) =>
    one.matches('.detent-bubble,.detent-on-thumb'),
  );
  // jsdom has no `ResizeObserver`.
  if (!output || !globalThis.ResizeObserver) return;
  const sizes = new ResizeObserver(() => copySizes(output, getComputedStyle(input)));
  sizes.observe(input);
  undo.push(() => {
    sizes.disconnect();
    setStyle(output, '--range-position');
  });
  return output;
}
