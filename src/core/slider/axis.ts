import { parentOf } from '../page/dom.js';

export type Axis = ReturnType<typeof axisOf>;

/** How an input lies, in its own pixels, which zoom and transforms leave alone. */
export function axisOf(input: HTMLElement) {
  const style = getComputedStyle(input);
  const upright = /^v/.test(style.writingMode) || input.hasAttribute('data-detent-upright');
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
  const { upright, reversed, thumb, travel } = axis;
  const share = ((upright ? offset.offsetY : offset.offsetX) / zoom - thumb / 2) / travel;
  return reversed ? 1 - share : share;
}
