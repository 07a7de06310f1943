import { parentOf } from '../dom/elements.js';

export type Axis = ReturnType<typeof axisOf>;

/** An input's orientation and sizes, in CSS pixels before any zoom or transform. */
export function axisOf(input: HTMLElement) {
  const style = getComputedStyle(input);
  const upright = /^v/.test(style.writingMode) || input.hasAttribute('data-detent-upright');
  const length = upright ? input.offsetHeight : input.offsetWidth;
  // With `unstyled` or `.detent-in-place`, an input keeps the page's padding and border.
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
    /** The thumb's width, plus the padding and border (`edge`) at both ends. */
    thumb,
    /** Needed because `offsetX` and `offsetY` are measured from inside the border. */
    border,
    travel: Math.max(1, length - thumb),
  };
}

/** The element's total CSS `zoom`. Pointer offsets include it, but `offsetWidth` does not. */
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

/**
 * Converts a pointer's offset to a track position. Offsets stay correct under scrolling and
 * transforms.
 */
export function positionAt(offset: Offset, axis: Axis, zoom: number): number {
  const { upright, reversed, border, thumb, travel } = axis;
  const pixels = (upright ? offset.offsetY : offset.offsetX) / zoom + border;
  const fraction = (pixels - thumb / 2) / travel;
  return reversed ? 1 - fraction : fraction;
}
