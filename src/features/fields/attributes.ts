// What a linked input needs in its markup, lent until the next refresh.
import {
  borrowAttribute,
  isFixed,
  setAttribute,
  setStyle,
  type Slider,
} from '../../core/feature.js';
import { decimalsOf } from '../../math/numbers.js';

/** Without these the input would call a legal 0.5 invalid, and block the form. */
function lendLimits({ model, undo }: Slider, field: HTMLInputElement) {
  const { grid, bounds, spelling } = model;
  const limits = spelling?.limits ?? {
    min: grid(-Infinity),
    max: grid(Infinity),
    step: bounds.step,
  };
  for (const [name, limit] of Object.entries({ ...limits, step: limits.step || 'any' })) {
    if (!field.hasAttribute(name)) borrowAttribute(undo, field, name, String(limit));
  }
  if (!field.matches('.detent-row *')) return;
  // The stylesheet makes room for the longest value. With no steps, that is a guess.
  const { min, max, step } = limits;
  const decimals = step ? Math.max(decimalsOf(step), decimalsOf(min)) : 3;
  const digits = Math.max(min.toFixed(decimals).length, max.toFixed(decimals).length);
  setStyle(field, '--detent-digits', digits);
  undo.push(() => {
    setStyle(field, '--detent-digits');
    if (!field.style.length) setAttribute(field, 'style');
  });
}

export function lendAttributes(slider: Slider, field: HTMLInputElement) {
  const { input, undo } = slider;
  if (field.type === 'hidden') {
    // The value of a hidden input is its attribute, so it is markup to give back.
    const found = field.getAttribute('value');
    return void undo.push(() => setAttribute(field, 'value', found));
  }
  if (field.type === 'number') lendLimits(slider, field);
  // `disabled` would also take the input's entry out of the form.
  if (isFixed(slider)) borrowAttribute(undo, field, 'readonly', '');
  if (input.matches(':disabled')) borrowAttribute(undo, field, 'aria-disabled', 'true');
}
