// Lines the scale up with its input, and fits its labels.
import { fitLabels } from '../math/labels.js';
import { axisOf } from './axis.js';
import { parentOf, setAttribute, setStyle, within } from './dom.js';
import { schedule } from './frame.js';
import { allMarks } from './marks.js';
import { paint } from './paint.js';
import { unwatchSize, watchSize } from './resize.js';
import { drawMarks } from './scale.js';
import type { Scale, Slider } from './types.js';

type Axis = ReturnType<typeof axisOf>;

let anchors = 0;
let anchorSupport: boolean | undefined;

export const canAnchor = () => (anchorSupport ??= CSS.supports('top:anchor(inside)'));

/** Names the input as a CSS anchor. */
export function anchorOf(slider: Slider): string {
  setStyle(slider.input, '--_anchor', (slider.anchor ??= `--detent-${++anchors}`));
  return slider.anchor;
}

/** Anchors make every frame dearer, so they are for layouts where flow will not do. */
function needsAnchor({ style, upright }: Axis, parent: CSSStyleDeclaration): boolean {
  const isOutOfFlow = /flex|grid|contents|left|right|inline-(start|end)|absolute|fixed/.test(
    parent.display + style.float + style.position,
  );
  return (isOutOfFlow || upright || style.direction !== parent.direction) && canAnchor();
}

/** An absolute box is not clipped by a scrolling panel that lies inside its containing block. */
function escapesPanel(input: HTMLElement): boolean {
  const container = input.offsetParent;
  for (let box = parentOf(input); container && box && box !== container; box = parentOf(box)) {
    if (getComputedStyle(box).overflow !== 'visible') return true;
  }
  return false;
}

/** How far the input's top left corner is from the scale's, in their own pixels. */
function offsetFrom(element: HTMLElement, input: HTMLElement) {
  if (element.offsetParent === input.offsetParent) {
    return { x: input.offsetLeft - element.offsetLeft, y: input.offsetTop - element.offsetTop };
  }
  // A table cell is the offset parent only of what is neither positioned nor contained.
  const [from, to] = [element.getBoundingClientRect(), input.getBoundingClientRect()];
  const zoom = to.width / input.offsetWidth;
  return { x: Math.round((to.x - from.x) / zoom), y: Math.round((to.y - from.y) / zoom) };
}

/** The styles that bring a scale in flow under its input; none if it is there already. */
function flowCorrection(input: HTMLElement, element: HTMLElement, axis: Axis, after: number) {
  const { length, reversed } = axis;
  const { x, y } = offsetFrom(element, input);
  const along = reversed ? element.offsetWidth - length - x : x;
  const across = y + input.offsetHeight / 2;
  if (!along && Math.abs(across) <= 1 && length === element.offsetWidth && !after) return {};
  const { marginInlineStart, marginTop } = getComputedStyle(element);
  const start = parseFloat(marginInlineStart) + along;
  return {
    inlineSize: `${length}px`,
    marginInline: `${start}px ${-start - length}px`,
    marginBlock: `${parseFloat(marginTop) + across}px ${after}px`,
  };
}

function* alignScale(slider: Slider, scale: Scale, axis: Axis) {
  const { input } = slider;
  const { element } = scale;
  const { style, upright, length } = axis;
  const { direction } = style;
  const parent = getComputedStyle(parentOf(input)!);
  const isAnchored = needsAnchor(axis, parent);
  const isHidden = style.display === 'none' || (upright && !isAnchored);
  const tokens = slider.tokens.map((name) => {
    const value = style.getPropertyValue(name);
    return [name, value && value !== parent.getPropertyValue(name) ? value : ''] as const;
  });
  if (!input.hasAttribute('data-detent-room')) {
    scale.margins = (
      upright ? [style.marginLeft, style.marginRight] : [style.marginTop, style.marginBottom]
    ).map((px) => parseFloat(px) || 0);
  }
  const escapes = isAnchored && escapesPanel(input);
  const canCorrect =
    length && !isAnchored && !element.hidden && !element.hasAttribute('data-detent-anchored');
  const correction = canCorrect && flowCorrection(input, element, axis, scale.margins![1]!);
  yield;

  for (const [name, value] of tokens) setStyle(element, name, value);
  setAttribute(element, 'hidden', isHidden);
  setAttribute(element, 'data-detent-anchored', isAnchored);
  setAttribute(element, 'data-detent-upright', upright);
  if (escapes) setAttribute(parentOf(input)!, 'data-detent-holder', true);
  setStyle(element, 'position-anchor', isAnchored ? anchorOf(slider) : '');
  setStyle(element, 'direction', isAnchored ? direction : '');
  Object.assign(element.style, correction);
  // Two labels always fit side by side; longer ones wrap.
  if (length && (length < 300 || element.style.getPropertyValue('--_widest'))) {
    setStyle(element, '--_widest', upright ? '' : `min(12em, ${length / 2 - 1}px)`);
  }
  if (length && scale.length !== axis.travel) {
    scale.length = axis.travel;
    if (slider.settings.ticks === 0 || slider.settings.labels === 0) {
      const marks = allMarks(slider);
      for (const peer of slider.peers) peer.marks = marks;
      drawMarks(slider, scale);
      paint(slider);
    }
  }
  return isAnchored;
}

function* fitScale({ input }: Slider, scale: Scale, axis: Axis, isAnchored: boolean) {
  const { element, marks } = scale;
  const { upright, reversed, length, thumb, travel } = axis;
  const sizeAlong = upright ? 'offsetHeight' : 'offsetWidth';
  const sizeAcross = upright ? 'offsetWidth' : 'offsetHeight';
  const rows = [false, true].map((isAbove) => {
    const boxes = marks.flatMap(({ element, position, passing }) =>
      ([...element.children] as HTMLElement[])
        .filter((label) => label.hasAttribute('data-range-side') === isAbove)
        .map((label) => ({
          label,
          centre: thumb / 2 + position * travel,
          size: label[sizeAlong],
          pinned: passing,
        })),
    );
    return { boxes, shifts: fitLabels(boxes, length) };
  });
  const above = within<HTMLElement>(element, '[data-detent-reserve]');
  const tallest = Math.max(0, ...above.map((one) => one[sizeAcross]));
  const before = tallest && tallest + parseFloat(getComputedStyle(element).paddingBlockStart) + 8;
  const after = isAnchored ? element[sizeAcross] : 0;
  const half = input[sizeAcross] / 2;
  yield;

  for (const { boxes, shifts } of rows) {
    for (const [index, { label }] of boxes.entries()) {
      const shift = shifts[index];
      // A margin moves a centred box by half. `translate` would put Firefox's text a pixel lower.
      const margin = (shift ?? 0) * (reversed ? -2 : 2);
      setStyle(label, 'visibility', shift === undefined ? 'hidden' : '');
      setStyle(
        label,
        'margin',
        margin ? `${upright ? margin : 0}px 0 0 ${upright ? 0 : margin}px` : '',
      );
    }
  }
  const extents = upright && element.matches(':dir(rtl)') ? [after, before] : [before, after];
  const needsRoom = before + after > 0;
  setAttribute(input, 'data-detent-room', needsRoom && (upright ? 'x' : 'y'));
  for (const [side, name] of needsRoom ? ['--_before', '--_after'].entries() : []) {
    const margin = `${scale.margins![side]! + Math.max(0, extents[side]! - half)}px`;
    // The input moves down its line, away from a scale in flow.
    if (!isAnchored && input.style.getPropertyValue(name) !== margin) schedule(scale.place);
    setStyle(input, name, margin);
  }
}

/** A scale that is left behind keeps its height, so that the page does not move. */
function* park(input: HTMLInputElement, { element }: Scale) {
  const { offsetHeight } = element;
  yield;
  element.hidden ||= element.hasAttribute('data-detent-anchored');
  setStyle(element, 'min-height', `${offsetHeight}px`);
  setStyle(element, 'content-visibility', 'hidden');
  unwatchSize(input);
  unwatchSize(element);
}

export function* placeScale(slider: Slider) {
  const { input, scale } = slider;
  if (!scale || !input.isConnected) return;
  const { element } = scale;
  if (slider.isFar) return yield* park(input, scale);
  yield;
  if (slider.scale !== scale) return;
  for (const name of ['min-height', 'content-visibility']) setStyle(element, name);
  if (!scale.length) element.hidden = false;
  for (const box of [input, element, input.parentElement]) watchSize(box);
  drawMarks(slider, scale);
  paint(slider);
  yield;
  const axis = axisOf(input);
  const isAnchored = yield* alignScale(slider, scale, axis);
  yield;
  if (axis.length) yield* fitScale(slider, scale, axis, isAnchored);
  schedule(scale.afterPlace);
}
