import { create, setAttribute, setStyle, setText } from '../../core/dom.js';
import { putAt } from '../../core/scale.js';
import { textOf } from '../../core/text.js';
import type { Scale, Slider } from '../../core/types.js';
import { firstOverlap, shiftInside } from '../../math/bubbles.js';

/** In pixels, from the edge of the viewport and between bubbles. */
const margin = 2;

/** One bubble for each thumb. Where they would overlap, the first speaks for the rest. */
export function createBubbles(lead: Slider, scale: Scale, thumbs: Slider[], isKept: boolean) {
  const all = thumbs.map((first) => {
    const pin = create(scale.element, 'range-pin');
    const element = create(pin, 'range-tooltip');
    setAttribute(element, 'data-range-side', 'above');
    setAttribute(element, 'data-detent-reserve', isKept);
    lead.undo.push(() => pin.remove());
    return { pin, element, first, last: first };
  });
  let shown = isKept ? [...all] : [];

  function draw() {
    for (const bubble of all) {
      const { pin, element, first, last } = bubble;
      setAttribute(element, 'hidden', !shown.includes(bubble));
      setText(element, textOf(first, last));
      putAt(pin, (first.position + last.position) / 2);
    }
  }

  function* fit(isShown: boolean, isInUse: boolean) {
    const { clientWidth } = lead.input.ownerDocument.documentElement;
    const isUpright = scale.element.hasAttribute('data-detent-upright');
    const measure = () =>
      shown.map(({ element }) => {
        const { left, right, top, bottom } = element.getBoundingClientRect();
        const across = { start: left - margin, end: right + margin };
        // The offset keeps an upright slider that is partly out of view from merging everything.
        return { across, along: isUpright ? { start: top + 1e6, end: bottom + 1e6 } : across, top };
      });
    yield;

    shown = isShown ? all.filter(({ first }) => !first.blank) : [];
    for (const bubble of all) {
      bubble.last = bubble.first;
      setStyle(bubble.element, 'translate');
      setAttribute(bubble.element, 'data-range-side', 'above');
    }
    for (;;) {
      draw();
      yield;
      const boxes = measure();
      const overlap = firstOverlap(
        boxes.map(({ along }) => along),
        isUpright ? Infinity : clientWidth,
      );
      const scrolled = isInUse ? 0 : scrollY;
      yield;
      if (overlap > 0) {
        shown[overlap - 1]!.last = shown.splice(overlap, 1)[0]!.last;
        continue;
      }
      return boxes.forEach(({ across, top }, index) => {
        const { element } = shown[index]!;
        const shift = shiftInside(across, clientWidth);
        // A slider that is scrolled out of view takes its bubble along.
        const isNear = Math.abs(shift) < across.end - across.start + 44;
        const isCutOff = isUpright ? shift && isNear : top + scrolled < 0;
        if (isCutOff) setAttribute(element, 'data-range-side');
        if (!isUpright && shift && isNear) setStyle(element, 'translate', `${shift}px`);
      });
    }
  }

  return { draw, fit, isHovered: () => shown.some(({ element }) => element.matches(':hover')) };
}
