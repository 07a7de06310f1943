// Aligns the scale with its input. In normal flow and in a field, the scale comes after the input
// and a negative margin pulls it underneath. In a flex or grid layout it would become an item, so
// there it is positioned absolutely.
import { findAll, parentOf, setAttribute, setStyle } from '../core/dom/elements.js';
import { schedule, type Work } from '../core/dom/frame.js';
import { rangeInputs } from '../core/dom/ranges.js';
import { borrowAttribute, undoAll } from '../core/dom/undo.js';
import { warn } from '../core/dom/warn.js';
import { type Axis, axisOf } from '../core/slider/axis.js';
import { escapesPanel, mustHang, staysInPlace } from '../shared/overlay-placing.js';
import { needsFullPair } from './settings.js';
import { type Slider, slidersAmong } from './slider.js';

let sizes: ResizeObserver | undefined;

const reported = new WeakSet<Element>();

/** The element whose sliders may have moved because of this resize. */
function affectedBy({ target }: ResizeObserverEntry): Node | null {
  const scale = target.closest('range-scale');
  if (!scale) return target.parentNode;
  // Ignore a label's initial report. Placing may redraw the label, which would report again and
  // loop.
  const isResized = reported.has(target);
  reported.add(target);
  return isResized ? scale.parentNode : null;
}

/**
 * Place in the next frame: resizing an observed element here causes a ResizeObserver loop error.
 */
function onResize(entries: ResizeObserverEntry[]) {
  for (const node of new Set(entries.map(affectedBy))) {
    if (!node) continue;
    for (const { scale } of slidersAmong(findAll(node, rangeInputs)))
      if (scale) schedule(scale.place);
  }
}

export function watchSize(box?: Element | null) {
  // jsdom has no `ResizeObserver`.
  if (!box || !globalThis.ResizeObserver) return;
  sizes ??= new ResizeObserver(onResize);
  sizes.observe(box);
}

/**
 * A scale that is positioned by measuring must be placed again when the parent or a sibling moves
 * the input.
 */
function watchSurroundings(input: Element, scale: Element) {
  watchSize(input.parentElement);
  watchSize(scale.nextElementSibling);
  let box = input.previousElementSibling;
  // Siblings before an earlier slider's scale are already watched.
  while (box && box.localName !== 'range-scale') {
    watchSize(box);
    box = box.previousElementSibling;
  }
}

/** How far the top left corner of `to` is from that of `from`. */
function offsetBetween(from: HTMLElement, to: HTMLElement) {
  // `offsetLeft` and `offsetTop` ignore transforms, but are comparable only with the same
  // `offsetParent`.
  if (from.offsetParent === to.offsetParent)
    return { x: to.offsetLeft - from.offsetLeft, y: to.offsetTop - from.offsetTop };
  const [start, end] = [from.getBoundingClientRect(), to.getBoundingClientRect()];
  return { x: end.x - start.x, y: end.y - start.y };
}

/**
 * `fitLabels` draws the ticks and labels for the track's length. It starts and ends in a write
 * phase.
 */
export function* place(slider: Slider, scale: HTMLElement, fitLabels: (axis: Axis) => Work): Work {
  const { input, undoRoom } = slider;
  const parent = parentOf(input);
  if (!parent || scale.previousSibling !== input) return;
  yield 'write';
  undoAll(undoRoom);
  yield 'read';
  const axis = axisOf(input);
  const { length, thumb, style, upright } = axis;
  const [top, bottom] = [style.marginTop, style.marginBottom].map(parseFloat) as [number, number];
  const half = input.offsetHeight / 2;
  const takesRoom = !staysInPlace(input);
  const isItem = mustHang(axis, getComputedStyle(parent)) && !parent.matches('.detent-field');
  const isAbsolute = isItem || !takesRoom;
  const escapes = isAbsolute && escapesPanel(input);
  // These may be set on the input itself, and the scale cannot inherit from its sibling.
  const copied = `direction:${style.direction};--_width:${thumb}px;--_size:${style.getPropertyValue('--_size')}`;
  yield 'write';

  watchSize(input);
  if (escapes) setAttribute(parent, 'data-detent-holder', true);
  setAttribute(scale, 'data-detent-hanging', isAbsolute);
  scale.hidden = !length || upright;
  scale.style.cssText = `width:${length}px;margin-top:${top + half}px;margin-inline-start:${-length}px;${copied}`;
  if (upright)
    warn(input, 'writing-mode', `${needsFullPair}, so the ticks and labels are hidden`, 'vertical');
  if (scale.hidden) return;
  yield* fitLabels(axis);
  yield 'read';

  const overhang = scale.offsetHeight - half;
  if (isItem && takesRoom && overhang > 0) {
    yield 'write';
    // In a `.detent-row` the row gets the extra space, so that its items stay aligned with the
    // track.
    const row = input.closest<HTMLElement>('.detent-row');
    const holder = row ?? input;
    borrowAttribute(undoRoom, holder, 'data-detent-room', row ? 'row' : 'y');
    setStyle(holder, '--detent-before', `${row ? 0 : top}px`);
    setStyle(holder, '--detent-after', `${(row ? 0 : bottom) + overhang}px`);
    yield 'read';
  }

  const offset = offsetBetween(scale, input);
  const left = Math.round(offset.x);
  const down = Math.round(offset.y + half);
  yield 'write';
  if (isAbsolute || left) watchSurroundings(input, scale);
  if (isAbsolute) return setStyle(scale, 'translate', `${left}px ${down}px`);
  setStyle(scale, 'translate', left ? `${left}px` : '');
  setStyle(scale, 'margin-block', `${top + half + down}px ${bottom}px`);
}
