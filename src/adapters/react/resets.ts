// A form reset must leave a controlled slider at the value in the app's state.
import { useInsertionEffect, useRef } from 'react';
import { afterPage, builtIn } from '../../core/feature.js';
import { type Host, inputsIn, useBeforePaint } from './hooks.js';

const afterReset = new WeakMap<Element, () => void>();

/** The core's listener was added first, so it has already reset the sliders when this runs. */
function onReset(event: Event) {
  afterPage(event, () => {
    const { elements = [] } = builtIn(event.target as HTMLFormElement);
    if (!event.defaultPrevented) for (const element of elements) afterReset.get(element)?.();
  });
}

/**
 * Restores `value` during a reset, so that a script can read the form at once. Then calls `onKept`.
 */
export function useValueThroughReset(host: Host, value: unknown, onKept: () => void) {
  const latest = useRef({ value, onKept });
  // After a form action, React resets the form before the layout effects of that render.
  useInsertionEffect(() => {
    latest.current = { value, onKept };
  });

  function keep(input: HTMLInputElement, index: number) {
    const { value, onKept } = latest.current;
    const held = [value as number | string | null | undefined].flat()[index];
    if (held === undefined || held === null) return;
    input.value = String(held);
    // The browser's own reset is still to come, and will use `defaultValue`.
    input.defaultValue = input.value;
    onKept();
  }

  useBeforePaint(() => {
    if (value === undefined) return;
    const element = host.current!;
    inputsIn(element).forEach((input, index) => afterReset.set(input, () => keep(input, index)));
    for (const root of [element.ownerDocument, element.getRootNode()]) {
      builtIn(root).addEventListener('reset', onReset, true);
    }
  }, [value === undefined, [value].flat().length]);
}
