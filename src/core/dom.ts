import type { Slider } from './types.js';

/** Writes only what differs. `true` is an empty attribute; `false` and nothing remove it. */
export function setAttribute(element: Element, name: string, value?: string | boolean | null) {
  const text = value === true ? '' : value === false ? null : (value ?? null);
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/** Nothing removes the property. */
export function setStyle({ style }: HTMLElement, name: string, value: string | number = '') {
  style.setProperty(name, String(value));
}

/** Keeps the text node, which spares the browser a new layout object on every move. */
export function setText(element: Element, text: string) {
  if (element.textContent === text) return;
  const { firstChild } = element;
  if (firstChild?.nodeType !== 3 || firstChild.nextSibling) element.textContent = text;
  else firstChild.nodeValue = text;
}

/** Sets an attribute on an element of the author's, and notes in `undo` how to give it back. */
export function borrowAttribute(
  undo: (() => void)[],
  element: Element,
  name: string,
  value: string,
) {
  const found = element.getAttribute(name);
  if (found !== value) element.setAttribute(name, value);
  undo.push(() => {
    // What the author has set since then stays.
    if (element.getAttribute(name) === value) setAttribute(element, name, found);
  });
}

/** Sets a private attribute, for the stylesheet, until the next refresh. */
export function flag(slider: Slider, element: Element, name: string, isOn: unknown) {
  if (isOn) borrowAttribute(slider.undo, element, `data-detent-${name}`, '');
}

/** Sets a private property of the input until the next refresh. */
export function lendStyle({ input, undo }: Slider, name: string, value?: string) {
  setStyle(input, name, value);
  undo.push(() => setStyle(input, name));
}

/** Adds a listener until the next refresh. */
export function listen(
  slider: Slider,
  target: EventTarget,
  types: string,
  listener: (event: never) => void,
) {
  for (const type of types.split(' ')) {
    target.addEventListener(type, listener as EventListener, true);
    slider.undo.push(() => target.removeEventListener(type, listener as EventListener, true));
  }
}

export function create(parent: Element, className: string): HTMLElement {
  const element = parent.ownerDocument.createElement('span');
  element.className = className;
  return parent.appendChild(element);
}

/** The node itself and its descendants that match. */
export function within<Found extends Element>(node: Node, selector: string): Found[] {
  const element = node as Found;
  const found = element.firstElementChild ? [...element.querySelectorAll<Found>(selector)] : [];
  return element.matches?.(selector) ? [element, ...found] : found;
}

/** The host, where the parent is a shadow root. */
export function parentOf(node: Node): Element | undefined {
  return node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
}

export function runAll(steps: (() => void)[]) {
  for (const step of steps.splice(0).reverse()) step();
}
