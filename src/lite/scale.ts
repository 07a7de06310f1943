// Draws the marks after the input, and keeps their labels apart.
import { fitLabels } from '../math/labels.js';
import { hasFluidLabels, retryLimit } from '../math/marks.js';
import { createPart, putAt } from '../shared/overlay.js';
import { paint } from './paint.js';
import { marksOf } from './read.js';
import { type Slider, sliders } from './slider.js';
import { jump } from './value.js';
import { warnOnce } from './warn.js';

let sizes: ResizeObserver | undefined;

export function axisOf(input: HTMLElement) {
  const { shapeMargin, direction } = getComputedStyle(input);
  const thumb = parseFloat(shapeMargin) || 16;
  return { thumb, travel: input.offsetWidth - thumb, sign: direction === 'rtl' ? -1 : 1 };
}

/** The keyboard's focus ring stays off from a press until the next key. */
export function focusByPointer(input: HTMLElement) {
  input.toggleAttribute('data-detent-pointed', true);
  input.focus();
}

/** Gives the labels that it has drawn. */
function drawMarks(slider: Slider) {
  const { input, model, scale } = slider;
  scale!.replaceChildren();
  return model.marks.flatMap(({ value, label, listed }) => {
    const element = createPart(scale!, 'range-mark');
    putAt(element, model.curve.toPosition(value));
    element.onclick = () => {
      if (input.matches(':disabled')) return;
      focusByPointer(input);
      jump(slider, value);
    };
    if (!label) return [];
    const text = createPart(element, 'range-label');
    text.append(label);
    return { text, value, listed };
  });
}

/** It yields between reading and writing, so that many sliders share each layout. */
function* fit(target: Element) {
  const slider = sliders.get(target);
  if (!slider?.scale) return;
  const { input, model, scale } = slider;
  const { thumb, travel, sign } = axisOf(input);
  const length = travel + thumb;
  // A size may be set on the input itself, from which the scale inherits nothing.
  const style = getComputedStyle(input);
  const size = style.getPropertyValue('--_size');
  const top = parseFloat(style.marginTop) + input.offsetHeight / 2;
  yield;
  scale.style.cssText = `width:${length}px;margin-top:${top}px;margin-inline-start:${-length}px;--_width:${thumb}px;--_size:${size}`;
  scale.hidden = !length;
  for (let retries = 0; length; retries++) {
    model.marks = marksOf(model, travel, retries);
    const labels = drawMarks(slider);
    paint(slider);
    yield;
    const boxes = labels.map((label) => ({
      ...label,
      centre: thumb / 2 + model.curve.toPosition(label.value) * travel,
      size: label.text.offsetWidth,
    }));
    const isAstray =
      Math.abs(scale.offsetLeft - input.offsetLeft) > 1 ||
      Math.abs(scale.offsetTop - input.offsetTop - input.offsetHeight / 2) > 6;
    const generated = boxes.filter(({ listed }) => !listed);
    yield;
    if (retries < retryLimit && generated[2] && fitLabels(generated, length).includes(undefined))
      continue;
    fitLabels(boxes, length).forEach((shift, index) => {
      const { text, listed } = boxes[index]!;
      const hidesTick = hasFluidLabels(model) && model.ticks === undefined && !listed;
      // A margin moves a centred box by half.
      if (shift !== undefined) text.style.marginLeft = `${2 * sign * shift}px`;
      else (hidesTick ? text.parentElement! : text).style.visibility = 'hidden';
    });
    if (!isAstray) return;
    // Hiding the scale may resize the input, which must not bring the scale back.
    sizes!.unobserve(input);
    scale.hidden = true;
    return warnOnce(input, 'placing labels in this layout');
  }
}

export function fitAll(inputs: Element[]) {
  let jobs = inputs.map(fit);
  while (jobs[0]) jobs = jobs.filter((job) => !job.next().done);
  // Safari sends no event when a font has loaded, but has the promise.
  if (document.fonts.status === 'loading') void document.fonts.ready.then(() => fitAll(inputs));
}

/** Adds a scale after the input. It is fitted before it is first painted. */
export function showScale(slider: Slider): HTMLElement {
  const { input } = slider;
  const scale = (slider.scale = document.createElement('range-scale'));
  scale.className = 'range-scale';
  scale.setAttribute('aria-hidden', 'true');
  drawMarks(slider);
  // Until it has its width, it would widen a parent that takes its size from its content.
  scale.hidden = true;
  input.after(scale);
  // A test's DOM has no sizes.
  if (globalThis.ResizeObserver)
    sizes ??= new ResizeObserver((entries) => fitAll(entries.map(({ target }) => target)));
  // A box that is observed anew is reported once.
  sizes?.unobserve(input);
  sizes?.observe(input);
  return scale;
}
