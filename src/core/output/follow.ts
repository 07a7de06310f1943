// An output can follow the thumb. The stylesheet places it, but an output inherits nothing from its
// input, so it gets a copy of what that takes.
import { companionsOf } from '../dom/companions.js';
import { setStyle } from '../dom/elements.js';
import type { Steps } from '../dom/undo.js';

/** `shape-margin` is the thumb's width. */
const copied = [
  'width',
  'height',
  'margin-top',
  'margin-inline-start',
  'direction',
  'shape-margin',
];

/** With no `style`, it takes the copies away. */
export function copySizes(output: HTMLElement, style?: CSSStyleDeclaration) {
  for (const name of copied) setStyle(output, `--detent-${name}`, style?.getPropertyValue(name));
}

/** Returns the output that follows this input's thumb. The caller keeps its `--range-position` current. */
export function bindFollower(undo: Steps, input: Element): HTMLElement | undefined {
  const output = companionsOf<HTMLElement>(input, 'output').find((one) =>
    one.matches('.detent-bubble,.detent-on-thumb'),
  );
  // A test's DOM has no sizes.
  if (!output || !globalThis.ResizeObserver) return;
  const sizes = new ResizeObserver(() => copySizes(output, getComputedStyle(input)));
  sizes.observe(input);
  undo.push(() => {
    sizes.disconnect();
    setStyle(output, '--range-position');
  });
  return output;
}
