import { nearness } from '../math/labels.js';
import { focusByPointer } from './axis.js';
import { create, flag, setAttribute, setStyle } from './dom.js';
import { schedule } from './frame.js';
import { fillOf } from './paint.js';
import type { Scale, Slider, TrackMark } from './types.js';
import { isFixed, jump } from './value.js';

/** Centres a box that is 1 px wide on a position. */
export function putAt(element: HTMLElement, position: number) {
  element.style.marginInlineStart = `calc(${position * 100}% - .5px)`;
}

function drawMark({ curve, settings }: Slider, scale: Scale, mark: TrackMark, index: number) {
  const { value, label, side } = mark;
  const element = create(scale.element, 'range-mark');
  const position = curve.toPosition(value);
  putAt(element, position);
  const content = settings.renderMark?.({ index, value, label, side }) ?? {
    [side ?? 'below']: label,
  };
  for (const place of ['below', 'above'] as const) {
    if (!content[place]) continue;
    const holder = create(element, 'range-label');
    if (place === 'above') {
      setAttribute(holder, 'data-range-side', place);
      setAttribute(holder, 'data-detent-reserve', true);
      element.style.position = 'relative';
    }
    holder.append(content[place]);
  }
  return { ...mark, position, element };
}

/** Draws the slider's marks, unless they are the ones that the scale has already. */
export function drawMarks(slider: Slider, scale: Scale) {
  const { marks, curve } = slider;
  const { renderMark } = slider.settings;
  const signature = marks
    .map((mark) => [curve.toPosition(mark.value), JSON.stringify(mark)])
    .join();
  if (signature === scale.signature && renderMark === scale.renderMark) return;
  for (const { element } of scale.marks) element.remove();
  scale.marks = marks.map((mark, index) => drawMark(slider, scale, mark, index));
  scale.signature = signature;
  scale.renderMark = renderMark;
}

function paintMarks(slider: Slider, { marks }: Scale) {
  if (slider.isFar) return;
  const thumbs = slider.peers.filter((peer) => !peer.blank);
  const [from, to] = fillOf(slider);
  const { reach = [] } = slider.settings;
  for (const { element, position, value } of marks) {
    const near = Math.max(0, ...thumbs.map((thumb) => nearness(position, thumb.position, reach)));
    setStyle(element, '--range-nearness', near || '');
    element.toggleAttribute(
      'data-range-current',
      thumbs.some((thumb) => thumb.value === value),
    );
    element.toggleAttribute(
      'data-range-passed',
      !slider.blank && position >= from && position <= to,
    );
  }
}

export function onScaleClick(slider: Slider, event: Event) {
  const mark = slider.scale?.marks.find(({ element }) => element.contains(event.target as Node));
  // Round a slider, a label would pass the click on to the first input.
  event.preventDefault();
  const thumb = mark && slider.grip({ position: mark.position, radius: 0, heading: 0 })?.slider;
  if (!thumb || isFixed(thumb)) return;
  focusByPointer(thumb.input);
  jump(thumb, mark.value, thumb.managed);
}

export function showScale(slider: Slider, scale: Scale) {
  const { input } = slider;
  if (input.nextSibling !== scale.element) input.after(scale.element);
  flag(slider, input, 'scaled', true);
  slider.painters.push(() => paintMarks(slider, scale));
  if (slider.isFar) return;
  drawMarks(slider, scale);
  schedule(scale.place);
}

/** A tag of our own, so that no rule of the page and no DOM morph takes it for one of theirs. */
export function createScale(input: HTMLInputElement): HTMLElement {
  const element = input.ownerDocument.createElement('range-scale');
  element.className = 'range-scale';
  setAttribute(element, 'aria-hidden', 'true');
  return element;
}
