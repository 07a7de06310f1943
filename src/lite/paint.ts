// Shows a slider's value: the fill, the thumb, the texts and the marks.
import { nearness } from '../math/labels.js';
import { fillTemplate, labelOf, shownName, withName } from '../shared/names.js';
import type { Slider } from './slider.js';
import { warnOnce } from './warn.js';

/** The text that we last left in each output. */
const written = new WeakMap<Element, string>();

/** The page takes an output by writing to it, and gives it back by emptying it. */
function write(output: Element, text: string, ownsText: unknown) {
  const found = output.textContent.trim();
  const last = written.get(output);
  // At first a bare number or a placeholder is ours too, and so is a copy of what we wrote.
  const wasOurs = last
    ? found === last
    : /^[\d.,?…–—-]*$/.test(found) || output.matches('[data-detent-ours]');
  const isOurs = Boolean(ownsText || wasOurs || !found);
  if (!output.toggleAttribute('data-detent-ours', isOurs)) {
    if (!last) warnOnce(output, 'following the words in this output');
    return;
  }
  // An output is a live region, and the input has announced the value already.
  if (!output.matches('[aria-live]')) output.setAttribute('aria-live', 'off');
  if (found !== text) output.textContent = text;
  written.set(output, text);
}

function textOf(slider: Slider): string {
  const { template, format, bounds } = slider.model;
  const value = shownName(slider) || format(slider.value);
  if (!template) return value;
  return fillTemplate(template, {
    value,
    label: labelOf(slider),
    min: format(bounds.min),
    max: format(bounds.max),
  });
}

export function paint(slider: Slider) {
  const { input, model, value } = slider;
  const { curve } = model;
  const text = textOf(slider);
  // The author asked for our wording, so it replaces the page's own.
  const ownsText =
    model.settings.format ||
    model.template ||
    (model.stops && model.listed.some(({ label }) => label));
  const found = input.getAttribute('aria-valuetext');
  if (ownsText || !found || found === slider.spoken) {
    slider.spoken = withName(slider, text);
    if (found !== slider.spoken) input.setAttribute('aria-valuetext', slider.spoken);
  }
  for (const output of slider.companions) write(output, text, ownsText);

  const position = (slider.position = slider.held ?? curve.toPosition(value));
  input.toggleAttribute('data-range-ready', true);
  input.toggleAttribute('data-detent-managed', model.snaps);
  input.style.setProperty('--range-position', String(position));
  input.style.setProperty('--detent-shift', String(position - curve.toPosition(value)));
  model.marks.forEach((mark, index) => {
    const element = slider.scale!.children[index] as HTMLElement;
    const place = curve.toPosition(mark.value);
    element.toggleAttribute('data-range-current', mark.value === value);
    element.toggleAttribute('data-range-passed', place <= position);
    element.style.setProperty('--range-nearness', String(nearness(place, position, [])));
  });
}
