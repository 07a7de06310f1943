// The words for a slider's value.
import { setAttribute } from '../core/dom/elements.js';
import {
  fillTemplate,
  labelOf,
  shownName,
  standsAlone,
  withEndText,
  withName,
} from '../shared/names.js';
import type { Slider } from './slider.js';

export function textOf(slider: Pick<Slider, 'model' | 'value'>): string {
  const { model, value } = slider;
  const { template, format, bounds } = model;
  const text = withEndText(model, value, shownName(slider) || format(value));
  if (!template || standsAlone(model.endText(value))) return text;
  return fillTemplate(template, {
    value: text,
    label: labelOf(slider),
    min: format(bounds.min),
    max: format(bounds.max),
  });
}

/** Sets the text that a screen reader speaks, unless the page has set its own. */
export function speak(slider: Slider, text: string) {
  const { input, model } = slider;
  const found = input.getAttribute('aria-valuetext');
  const isPagesOwn = Boolean(found) && found !== slider.spoken && !model.ownsText;
  // In a copy of the markup, this is the only way to tell whose the text is.
  setAttribute(input, 'data-detent-page-spoken', isPagesOwn);
  if (isPagesOwn) return;
  slider.spoken = withName(slider, text);
  setAttribute(input, 'aria-valuetext', slider.spoken);
}
