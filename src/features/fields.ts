import { byId, companionsOf, idsNamedBy } from '../core/companions.js';
import { borrowAttribute, listen, setAttribute, within } from '../core/dom.js';
import { schedule } from '../core/frame.js';
import { interceptor } from '../core/intercept.js';
import { sliders } from '../core/registry.js';
import type { Feature, Slider } from '../core/types.js';
import { commit, isFixed, move, stepToward } from '../core/value.js';
import { warn } from '../core/warn.js';

/** Fields that hold unfinished text, which we must not overwrite. It outlasts a refresh. */
const typing = new WeakSet<Element>();

function link(slider: Slider, field: HTMLInputElement) {
  const { input, bounds, undo } = slider;
  const { type } = field;
  const spelling = type === 'number' ? undefined : slider.spelling;
  const read = () => spelling?.read(field.value, type) ?? slider.parse(field.value);
  let isWriting = false;

  function write() {
    const text = slider.blank ? '' : (spelling?.write(slider.value, type) ?? input.value);
    if (typing.has(field) || field.value === text) return;
    isWriting = true;
    field.value = text;
    isWriting = false;
  }

  function finish() {
    const wanted = read();
    if (!typing.delete(field)) return;
    if (!isNaN(wanted) && !isFixed(slider)) move(slider, slider.constrain(wanted));
    commit(slider);
    write();
  }

  listen(slider, field, 'input', ({ isTrusted, inputType }: InputEvent) => {
    typing.add(field);
    let wanted = read();
    if (!(wanted >= bounds.min && wanted <= bounds.max) || isFixed(slider)) return;
    // The arrows of a number field must get from one stop to the next.
    if (type === 'number' && isTrusted && /^$|Replacement/.test(inputType ?? '')) {
      wanted = stepToward(slider, wanted, Math.sign(wanted - slider.value));
      typing.delete(field);
    }
    const values = slider.constrain(wanted);
    // The 1 on the way to 150 must not push a neighbour.
    const pushes = slider.peers.some(
      (peer, index) => peer !== slider && peer.value !== values[index],
    );
    if (!pushes || !typing.has(field)) move(slider, values);
  });
  listen(slider, field, 'change', () => {
    // A date field reports a change at each digit of the year.
    if (type === 'number' || !field.matches(':focus')) {
      typing.add(field);
      finish();
    } else commit(slider);
  });
  listen(slider, field, 'blur', finish);
  listen(slider, field, 'keydown', ({ key }: KeyboardEvent) => key === 'Enter' && finish());
  if (field.form) {
    listen(slider, field.form, 'reset', () => {
      typing.delete(field);
      schedule(function* () {
        yield;
        write();
      });
    });
  }

  const afterScript = (set: () => void) => {
    set();
    // React puts back the text that is being typed.
    if (isWriting || typing.has(field)) return;
    const wanted = read();
    if (isNaN(wanted)) write();
    else input.valueAsNumber = wanted;
  };
  undo.push(interceptor(['value', 'valueAsNumber'], afterScript)(field));
  if (type === 'hidden') borrowValue(slider, field);
  // Or the field would call a legal 0.5 invalid, and block the form.
  const limits = { min: slider.grid(-Infinity), max: bounds.max, step: bounds.step || 'any' };
  for (const [name, limit] of type === 'number' ? Object.entries(limits) : []) {
    if (!field.hasAttribute(name)) borrowAttribute(undo, field, name, String(limit));
  }
  slider.painters.push(write);
}

/** The value of a hidden field is its attribute, so it is markup to give back. */
function borrowValue({ undo }: Slider, field: HTMLInputElement) {
  const found = field.getAttribute('value');
  undo.push(() => setAttribute(field, 'value', found));
}

const uncheckedRoots = new Set<Node>();

/** No slider finds a field that names the wrong id, so each root is searched, once a frame. */
function* reportStrays() {
  yield;
  for (const root of uncheckedRoots) {
    for (const field of within(root, '[data-range-for]')) {
      const isLinked = sliders.has(byId(root, idsNamedBy(field)[0] ?? ' ')!);
      if (!isLinked) warn(field, 'data-range-for', 'use the id of an enhanced range input');
    }
  }
  uncheckedRoots.clear();
}

/** Number, date, time and hidden fields, linked both ways by `data-range-for`. */
export const fields: Feature = {
  attach(slider) {
    const linkable = slider.spelling ? /^(number|hidden|date|time|month)/ : /^(number|hidden)/;
    for (const field of companionsOf<HTMLInputElement>(slider, 'input')) {
      if (linkable.test(field.getAttribute('type')?.toLowerCase() ?? '')) link(slider, field);
      else
        warn(
          field,
          'type',
          'use number or hidden, or with a time format date, time or datetime-local',
        );
    }
    uncheckedRoots.add(slider.root);
    schedule(reportStrays);
  },
};
