// Which elements are range inputs, and which have opted out with `data-range="off"`.
import { builtIn } from './elements.js';

export const rangeInputs = 'input[type=range]';

export function isRange(node: unknown): node is HTMLInputElement {
  return Boolean(builtIn(node as Element | undefined)?.matches?.(rangeInputs));
}

export const isOff = (element: Element) => Boolean(element.closest('[data-range~="off" i]'));
