// Changes that reach the input without us: the browser's own drag and keys, assistive
// technology, and scripts.
import type { Slider } from './types.js';
import { commit, emit, move, stepToward, sync, writeNatively } from './value.js';

/** A small step that would round back to where it began goes on to the next legal value. */
function afterStep(slider: Slider): number {
  const { value, min, max, bounds } = slider;
  const wanted = Number(slider.input.value);
  const distance = wanted - value;
  const isStep = distance && Math.abs(distance) <= Math.max(bounds.step, (max - min) / 10) * 1.01;
  return isStep && slider.managed ? stepToward(slider, wanted, Math.sign(distance)) : wanted;
}

/** Hears `input` and `change` before the page does, so that the page sees only legal values. */
export function onNativeChange(slider: Slider, event: Event) {
  const { input } = slider;
  const hasMoved = Number(input.value) !== slider.value;
  // Our own events, and those that a script sends after setting the value.
  if (!hasMoved && !event.isTrusted && slider.before === undefined) return;

  let isRefused = slider.settings.readonly ?? (slider.touched && event.isTrusted);
  if (isRefused) writeNatively(input, slider.value);
  else {
    if (hasMoved) isRefused = !move(slider, slider.constrain(afterStep(slider)), { native: true });
    if (event.type === 'change') {
      isRefused = slider.managed && slider.before === undefined;
      slider.before = undefined;
      // The peers that it pushed have no event of the browser's.
      commit(slider);
    } else if (hasMoved && slider.endDrag && !slider.managed) reportDrag(slider);
  }
  if (isRefused) event.stopImmediatePropagation();
}

export function reportDrag(slider: Slider) {
  emit(slider, 'range-drag', { value: slider.value, position: slider.position });
}

/**
 * Calls back after a script sets a property of the element or calls a method of it. It chains to
 * whatever is there already, such as React's own `value`. Gives a function that undoes it.
 */
export function intercept(
  element: HTMLInputElement,
  name: string,
  after: (given: unknown) => void,
) {
  const own = Object.getOwnPropertyDescriptor(element, name);
  const inner = own ?? Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, name)!;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on the element.
  const original = (inner.set ?? inner.value) as (...given: unknown[]) => void;
  let isActive = true;
  const outer = (...given: unknown[]) => {
    original.apply(element, given);
    if (isActive) after(given[0]);
  };
  const kind = inner.set ? 'set' : 'value';
  Object.defineProperty(element, name, { ...inner, [kind]: outer });
  return () => {
    isActive = false;
    // Someone who has chained to us since keeps their place.
    if (Object.getOwnPropertyDescriptor(element, name)?.[kind] !== outer) return;
    if (own) Object.defineProperty(element, name, own);
    else Reflect.deleteProperty(element, name);
  };
}

export function followScripts(slider: Slider) {
  const { input } = slider;
  const afterWrite = (given: unknown) => {
    // The browser takes ISO text for no number at all.
    const parsed = typeof given === 'string' && isNaN(+given) ? slider.parse(given) : NaN;
    if (isNaN(parsed)) sync(slider);
    else input.valueAsNumber = parsed;
  };
  const afterCall = () => (input.valueAsNumber = afterStep(slider));
  slider.undoAtEnd.push(
    intercept(input, 'value', afterWrite),
    intercept(input, 'valueAsNumber', afterWrite),
    intercept(input, 'stepUp', afterCall),
    intercept(input, 'stepDown', afterCall),
  );
}
