import { type Enhanced, findAll, rangeInputs, sliderKey } from '../core/feature.js';

/**
 * Calls `report` once when the user finishes changing the sliders in this element, even if several
 * thumbs each dispatch `change`. Calls `reportUndone` instead if every thumb ends where it started.
 * Returns a function that removes the listeners.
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
    // One press can both end an edit in a linked input and start the next change.
    reportNow();
  }

  element.addEventListener('change', onChange);
  if (reportUndone) element.addEventListener('input', onInput);
  return () => {
    element.removeEventListener('change', onChange);
    element.removeEventListener('input', onInput);
  };
}
