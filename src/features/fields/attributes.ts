// What a linked input needs in its markup, lent until the next refresh.
import { borrowAttribute, isFixed, setAttribute, setStyle } from '../../core/feature.js';
import { decimalsOf } from '../../math/numbers.js';
import { type Link, ourSlider, ourText } from './link.js';
import { block } from './validity.js';

/** The names of the attributes that we have lent, which a copy of the markup must not keep. */
const lentNames = 'data-detent-lent';

type Attributes = Record<string, string | number>;

export function clearCopiedAttributes(field: Element) {
  const copied = field.getAttribute(lentNames)?.split(' ') ?? [];
  for (const name of [...copied, lentNames]) setAttribute(field, name);
}

/** Without these the input would call a legal 0.5 invalid, and block the form. */
function limitsOf({ slider, field, undo }: Link): Attributes {
  const { grid, bounds, spelling } = slider.model;
  const { min, max, step } = spelling?.limits ?? {
    min: grid(-Infinity),
    max: grid(Infinity),
    step: bounds.step,
  };
  if (field.matches('.detent-row *,.detent-value')) {
    // The stylesheet makes room for the longest value. With no steps, that is a guess.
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
    // The value of a hidden input is its attribute, so it is markup to give back.
    const found = field.getAttribute('value');
    return void undo.push(() => setAttribute(field, 'value', found));
  }
  const wanted: Attributes =
    field.type === 'number' ? limitsOf(link) : { ...link.text?.attributes };
  // `disabled` would also take the input's entry out of the form.
  if (isFixed(slider)) wanted.readonly = '';
  if (slider.input.matches(':disabled')) wanted['aria-disabled'] = 'true';
  const names = Object.keys(wanted).filter((name) => !field.hasAttribute(name));
  for (const name of names) borrowAttribute(undo, field, name, String(wanted[name]));
  if (names[0]) borrowAttribute(undo, field, lentNames, names.join(' '));
}
