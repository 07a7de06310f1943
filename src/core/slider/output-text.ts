// Writes to an output through its text nodes alone, so that the page's child elements stay.
import type { Slider } from './types.js';

const numbers = /(?:(?<![\p{L}\d])[-−])?\p{Nd}+(?:[.,'\u00a0\u202f]\p{Nd}+)*/gu;

export function textNodesIn(node: Node): Node[] {
  return node.nodeType === node.TEXT_NODE ? [node] : [...node.childNodes].flatMap(textNodesIn);
}

/** Text such as a dash is a placeholder, and as good as none. */
export const saysSomething = (text: string | null) => /[\p{L}\p{N}]/u.test(text!);

/** For each slider, which of the numbers in the text is its value; -1 where none can be told. */
export function placesIn(output: Element, named: Slider[]): number[] {
  const found = textNodesIn(output).flatMap((node) => node.nodeValue!.match(numbers) ?? []);
  if (found.length === named.length) return [...found.keys()];
  const digitsOf = (text: string) => text.replace(/[.,]0{1,2}$|\D/g, '');
  let place = -1;
  return named.map(
    ({ value }) =>
      (place = found.findIndex(
        (text, index) => index > place && digitsOf(text) === digitsOf(String(value)),
      )),
  );
}

/** The texts of the nodes, with each slider's value at its place among their numbers. */
export function withValues(nodes: Node[], named: Slider[], places: number[]): string[] {
  let place = 0;
  return nodes.map((node) =>
    node.nodeValue!.replace(numbers, (found) => {
      const slider = named[places.indexOf(place++)];
      if (!slider) return found;
      // A page that writes 1500 wants no separator.
      return /^\D?\d{4}/.test(found) ? String(slider.value) : slider.format.one(slider.value);
    }),
  );
}
