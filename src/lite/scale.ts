// Draws the ticks and labels, and keeps the labels apart.
import { setAttribute, setStyle } from '../core/dom/elements.js';
import { schedule, type Work } from '../core/dom/frame.js';
import { undoAll } from '../core/dom/undo.js';
import { focusByPointer } from '../core/gestures/pointer.js';
import type { Axis } from '../core/slider/axis.js';
import { fitLabels, nearness } from '../math/labels.js';
import { hasFluidLabels, retryLimit } from '../math/marks.js';
import type { TrackMark } from '../shared/notes.js';
import { createPart, putAt } from '../shared/overlay.js';
import { marksOf } from './model.js';
import { place, watchSize } from './place.js';
import type { Scale, Slider } from './slider.js';
import { jump } from './value.js';

interface DrawnMark extends TrackMark {
  position: number;
  element: HTMLElement;
  text?: HTMLElement;
}

function drawMark(slider: Slider, scale: HTMLElement, mark: TrackMark): DrawnMark {
  const { input, model } = slider;
  const element = createPart(scale, 'range-mark');
  const position = model.curve.toPosition(mark.value);
  putAt(element, position);
  element.onclick = () => {
    if (input.matches(':disabled')) return;
    focusByPointer(input);
    jump(slider, mark.value);
  };
  const text = mark.label ? createPart(element, 'range-label') : undefined;
  text?.append(mark.label);
  return { ...mark, position, element, text };
}

/**
 * Returns how far to shift each label along the track, or `undefined` for one that does not fit.
 */
function shiftsOf(labelled: DrawnMark[], { thumb, travel, length }: Axis) {
  const boxes = labelled.map(({ position, text }) => ({
    centre: thumb / 2 + position * travel,
    size: text!.offsetWidth,
  }));
  return fitLabels(boxes, length);
}

function createScale(slider: Slider): Scale {
  const scale = document.createElement('range-scale');
  scale.className = 'range-scale';
  setAttribute(scale, 'aria-hidden', 'true');
  // Until it has its width, it would widen a parent that takes its size from its content.
  scale.hidden = true;
  let marks: DrawnMark[] = [];
  /** The data that the current ticks and labels were drawn from, to skip needless redraws. */
  let drawnFrom = '';

  function paint() {
    for (const { element, position, value } of marks) {
      setAttribute(element, 'data-range-current', value === slider.value);
      setAttribute(element, 'data-range-passed', position <= slider.position);
      setStyle(element, '--range-nearness', nearness(position, slider.position, []));
    }
  }

  function draw(travel?: number, retries?: number) {
    const { plan, listed, bounds } = slider.model;
    const wanted = marksOf(plan, listed, travel, retries);
    const source = JSON.stringify([wanted, bounds]);
    if (source === drawnFrom) return;
    drawnFrom = source;
    scale.replaceChildren();
    marks = wanted.map((mark) => drawMark(slider, scale, mark));
    paint();
  }

  function* fit(axis: Axis): Work {
    // How many generated labels fit depends on the font, so draw and measure until they do.
    for (let retries = 0; retries <= retryLimit; retries++) {
      yield 'write';
      draw(axis.travel, retries);
      yield 'read';
      const generated = marks.filter(({ text, listed }) => text && !listed);
      if (generated.length < 3 || !shiftsOf(generated, axis).includes(undefined)) break;
    }
    const { plan } = slider.model;
    const hidesTicks = hasFluidLabels(plan) && plan.ticks === undefined;
    const labelled = marks.filter(({ text }) => text);
    const shifts = shiftsOf(labelled, axis);
    yield 'write';
    // The label resizes when a font loads. Safari fires no event for that.
    watchSize(labelled.at(-1)?.text);
    labelled.forEach(({ element, text, listed }, index) => {
      const shift = shifts[index];
      // A margin shifts a centred box by only half its size, so double it.
      setStyle(text!, 'margin-left', shift ? `${shift * (axis.reversed ? -2 : 2)}px` : '');
      setStyle(
        hidesTicks && !listed ? element : text!,
        'visibility',
        shift === undefined ? 'hidden' : '',
      );
    });
  }

  draw();
  return { element: scale, paint, place: () => place(slider, scale, fit) };
}

export function removeScale(slider: Slider) {
  slider.scale?.element.remove();
  slider.scale = undefined;
  undoAll(slider.undoRoom);
}

/**
 * Inserts a scale after the input, if it has ticks or labels. It is positioned before the next
 * paint.
 */
export function showScale(slider: Slider) {
  const { input, model } = slider;
  if (!model.marks.length || !input.parentNode) return removeScale(slider);
  slider.scale ??= createScale(slider);
  if (input.nextSibling !== slider.scale.element) input.after(slider.scale.element);
  schedule(slider.scale.place);
}
