import { findAll, rangeInputs } from '../core/feature.js';

/**
 * Calls `report` once when a person has finished with the sliders in this element, though each thumb
 * that moved sends a `change` event of its own. Gives a function that stops it.
 */
export function onFinish(element: Element, report: () => void): () => void {
  let isPending = false;
  function onChange({ target }: Event) {
    if (isPending || !findAll(element, rangeInputs).includes(target as Element)) return;
    isPending = true;
    queueMicrotask(() => {
      isPending = false;
      report();
    });
  }
  element.addEventListener('change', onChange);
  return () => element.removeEventListener('change', onChange);
}
