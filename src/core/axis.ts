import { parentOf } from './dom.js';

/** How an input lies, in its own pixels, which zoom and transforms leave alone. */
export function axisOf(input: HTMLElement) {
  const style = getComputedStyle(input);
  const upright = style.writingMode.startsWith('v') || input.hasAttribute('data-detent-upright');
  const length = upright ? input.offsetHeight : input.offsetWidth;
  const thumb = parseFloat(style.columnGap) || 16;
  return {
    style,
    upright,
    /** The minimum is on the right or at the bottom. */
    reversed: style.direction === 'rtl',
    length,
    thumb,
    travel: Math.max(1, length - thumb),
  };
}

/** The CSS `zoom` on an element, which pointer offsets include and its own sizes do not. */
export function zoomOf(element: Element | undefined): number {
  return element ? (Number(getComputedStyle(element).zoom) || 1) * zoomOf(parentOf(element)) : 1;
}

/** The keyboard's focus ring stays off from a press until the next key. */
export function focusByPointer(input: HTMLInputElement) {
  input.toggleAttribute('data-detent-pointed', true);
  input.focus({ preventScroll: true });
}
