// A value's text: what is displayed, and what a screen reader announces.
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

/** Sets `aria-valuetext`, unless the page has set its own. */
export function speak(slider: Slider, text: string) {
  const { input, model } = slider;
  const found = input.getAttribute('aria-valuetext');
  const isPagesOwn = Boolean(found) && found !== slider.spoken && !model.ownsText;
  // In cloned or restored markup, only this attribute shows that the text is the page's.
  setAttribute(input, 'data-detent-page-spoken', isPagesOwn);
  if (isPagesOwn) return;
  slider.spoken = withName(slider, text);
  setAttribute(input, 'aria-valuetext', slider.spoken);
}
