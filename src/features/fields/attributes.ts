// Attributes that we add to a linked input, and remove again at the next refresh.
import { borrowAttribute, isFixed, setAttribute, setStyle } from '../../core/feature.js';
import { decimalsOf } from '../../math/numbers.js';
import { type Link, ourSlider, ourText } from './link.js';
import { block } from './validity.js';

/** Lists the attributes that we added, so that they can be removed from cloned markup. */
const lentNames = 'data-detent-lent';

type Attributes = Record<string, string | number>;

export function clearCopiedAttributes(field: Element) {
  const copied = field.getAttribute(lentNames)?.split(' ') ?? [];
  for (const name of [...copied, lentNames]) setAttribute(field, name);
}

/** Without `min`, `max` and `step`, a number input would reject a valid 0.5 and block the form. */
function limitsOf({ slider, field, undo }: Link): Attributes {
  const { grid, bounds, spelling } = slider.model;
  const { min, max, step } = spelling?.limits ?? {
    min: grid(-Infinity),
    max: grid(Infinity),
    step: bounds.step,
  };
  if (field.matches('.detent-row *,.detent-value')) {
    // The stylesheet sizes the input for the longest value. For `step="any"`, assume 3 decimals.
    const decimals = step ? Math.max(decimalsOf(step), decimalsOf(min)) : 3;
    const digits = Math.max(min.toFixed(decimals).length, max.toFixed(decimals).length);
    setStyle(field, '--detent-digits', digits);
    undo.push(() => {
      setStyle(field, '--detent-digits');
      if (!field.style.length) setAttribute(field, 'style');
    });
  }
  return { min, max, step: step || 'any' };
}

export function lendAttributes(link: Link) {
  const { slider, field, undo } = link;
  undo.push(
    () => setAttribute(field, ourText),
    () => setAttribute(field, ourSlider),
    () => block(link, ''),
  );
  if (field.type === 'hidden') {
    // Setting a hidden input's value changes its attribute, so restore that afterwards.
    const found = field.getAttribute('value');
    undo.push(() => setAttribute(field, 'value', found));
    return;
  }
  const wanted: Attributes =
    field.type === 'number' ? limitsOf(link) : { ...link.text?.attributes };
  // Not `disabled`, which would also remove the input from the form data.
  if (isFixed(slider)) wanted.readonly = '';
  if (slider.input.matches(':disabled')) wanted['aria-disabled'] = 'true';
  const names = Object.keys(wanted).filter((name) => !field.hasAttribute(name));
  for (const name of names) borrowAttribute(undo, field, name, String(wanted[name]));
  if (names.length > 0) borrowAttribute(undo, field, lentNames, names.join(' '));
}
