import { type Enhanced, findAll, rangeInputs, sliderKey } from '../core/feature.js';

/**
 * Calls `report` once when a person has finished with the sliders in this element, though each thumb
 * that moved sends a `change` event of its own. If every thumb is back where it began, it calls
 * `reportUndone` instead. Gives a function that stops it.
 */
export function onFinish(
  element: Element,
  report: (values: number[]) => void,
  reportUndone?: () => void,
): () => void {
  const inputs = () => findAll<Enhanced>(element, rangeInputs);
  let due: (() => void) | undefined;

  function reportNow() {
    const call = due;
    due = undefined;
    call?.();
  }

  function onChange({ target }: Event) {
    if (!inputs().includes(target as Enhanced)) return;
    const values = inputs().map((input) => input.valueAsNumber);
    due = () => report(values);
    queueMicrotask(reportNow);
  }

  function onUndone() {
    due ??= reportUndone;
    queueMicrotask(reportNow);
  }

  function onInput({ target }: Event) {
    const slider = (target as Enhanced)[sliderKey];
    if (!slider) return;
    slider.onUndone = onUndone;
    // One press may both finish some typing and begin the next change.
    reportNow();
  }

  element.addEventListener('change', onChange);
  if (reportUndone) element.addEventListener('input', onInput);
  return () => {
    element.removeEventListener('change', onChange);
    element.removeEventListener('input', onInput);
  };
}
