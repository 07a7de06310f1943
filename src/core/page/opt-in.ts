// Which inputs the page gives us. Any other use of `data-range` is the page's own.
import { optionsByAttribute } from '../slider/options.js';

export const rangeInputs = 'input[type=range]';

export function isRange(node: unknown): node is HTMLInputElement {
  return Boolean((node as Element | undefined)?.matches?.(rangeInputs));
}

/** Whether `data-range` has such a value on the element or on an ancestor. */
function isUnder(element: Element | null | undefined, pattern: RegExp): boolean {
  const holder = element?.closest('[data-range]');
  if (!holder) return false;
  return pattern.test(holder.getAttribute('data-range')!) || isUnder(holder.parentElement, pattern);
}

export const isOff = (element: Element) => isUnder(element, /(^|\s)off(\s|$)/i);

export function asksForUs(input: Element): boolean {
  return (
    isUnder(input, /^\s*(true|on|1|data-range|unstyled)?\s*$/i) ||
    input.getAttributeNames().some((name) => optionsByAttribute.has(name)) ||
    Boolean(input.closest('[data-range-group]'))
  );
}
