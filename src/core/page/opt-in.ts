// Decides which inputs have opted in. A `data-range` with any other value belongs to the page.
import { builtIn } from '../dom/elements.js';
import { optionsByAttribute } from '../slider/option-names.js';

function isOptedIn(element: Element | null): boolean {
  const holder = builtIn(builtIn(element)?.closest('[data-range]'));
  if (!holder) return false;
  const isOurs = /^\s*(true|on|1|data-range|unstyled)?\s*$/i.test(
    holder.getAttribute('data-range')!,
  );
  return isOurs || isOptedIn(holder.parentElement);
}

export function asksForUs(input: Element): boolean {
  return (
    isOptedIn(input) ||
    input.getAttributeNames().some((name) => optionsByAttribute.has(name)) ||
    Boolean(input.closest('[data-range-group]'))
  );
}
