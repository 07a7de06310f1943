import { parentOf } from '../dom/elements.js';

export type Axis = ReturnType<typeof axisOf>;

/** How an input lies, in its own pixels, which zoom and transforms leave alone. */
export function axisOf(input: HTMLElement) {
  const style = getComputedStyle(input);
  const upright = /^v/.test(style.writingMode) || input.hasAttribute('data-detent-upright');
  const length = upright ? input.offsetHeight : input.offsetWidth;
  // An input that is `unstyled` or in place keeps the page's padding and border.
  const border = upright ? input.clientTop : input.clientLeft;
  const edge = border + (parseFloat(style.paddingInlineStart) || 0);
  const thumb = (parseFloat(style.shapeMargin) || 16) + 2 * edge;
  return {
    style,
    upright,
    /** The minimum is on the right or at the bottom. */
    reversed: style.direction === 'rtl',
    length,
    edge,
    /** With that edge on both sides. */
    thumb,
    /** A pointer's offset counts from inside the border. */
    border,
    travel: Math.max(1, length - thumb),
  };
}

/** The CSS `zoom` on an element, which pointer offsets include and its own sizes do not. */
export function zoomOf(element: Element | undefined): number {
  if (!element) return 1;
  return (
    (Number(getComputedStyle(element).getPropertyValue('zoom')) || 1) * zoomOf(parentOf(element))
  );
}

export interface Offset {
  offsetX: number;
  offsetY: number;
}

/** Offsets are along the input's own sides, whatever has scrolled, scaled or turned it. */
export function positionAt(offset: Offset, axis: Axis, zoom: number): number {
  const { upright, reversed, border, thumb, travel } = axis;
  const pixels = (upright ? offset.offsetY : offset.offsetX) / zoom + border;
  const fraction = (pixels - thumb / 2) / travel;
  return reversed ? 1 - fraction : fraction;
}
