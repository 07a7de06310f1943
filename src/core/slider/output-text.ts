// Writes to an output through its text nodes alone, so that the page's child elements stay.
import type { Slider } from './types.js';

/** Unicode classes take milliseconds to compile, so this is made only for an output with words. */
const numbers = () =>
  new RegExp(String.raw`(?:(?<![\p{L}\d])[-\u2212])?\p{Nd}+(?:[.,'\u00a0\u202f]\p{Nd}+)*`, 'gu');

export function textNodesIn(node: Node): Node[] {
  if (node.nodeType === node.TEXT_NODE) return [node];
  const found = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    found.push(...textNodesIn(child));
  }
  return found;
}

/** Text of dashes, dots or question marks is a placeholder, and as good as none. */
export const saysSomething = (text: string | null) => /[^\s?._…–—−-]/.test(text!);

const digitsOf = (text: string) => text.replace(/[.,]0{1,2}$|\D/g, '');

/**
 * For each slider, which of the numbers in the text is its value; -1 where none can be told. The
 * text is stale if it shows a default that the browser or a script has replaced already.
 */
export function readWords(output: Element, named: Slider[]) {
  const found = textNodesIn(output).flatMap((node) => node.nodeValue!.match(numbers()) ?? []);
  let isStale = false;
  let place = -1;
  const placeOf = (value: string) =>
    found.findIndex((text, index) => index > place && digitsOf(text) === digitsOf(value));
  const places = named.map(({ input }) => {
    const [current, initial] = [
      placeOf(input.value),
      input.defaultValue ? placeOf(input.defaultValue) : -1,
    ];
    isStale ||= current < 0 && initial >= 0;
    return (place = current < 0 ? initial : current);
  });
  return { places: found.length === named.length ? [...found.keys()] : places, isStale };
}

/** The texts of the nodes, with each slider's value at its place among their numbers. */
export function withValues(nodes: Node[], named: Slider[], places: number[]): string[] {
  let place = 0;
  return nodes.map((node) =>
    node.nodeValue!.replace(numbers(), (found) => {
      const slider = named[places.indexOf(place++)];
      if (!slider) return found;
      // A page that writes 1500 wants no separator.
      return /^\D?\d{4}/.test(found) ? String(slider.value) : slider.format.one(slider.value);
    }),
  );
}
