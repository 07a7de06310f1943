/** Writes only what differs. `true` is an empty attribute; `false` and nothing remove it. */
export function setAttribute(element: Element, name: string, value?: string | boolean | null) {
  const text = value === true ? '' : value === false ? null : (value ?? null);
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/** Writes only what differs. Nothing removes the property. */
export function setStyle({ style }: HTMLElement, name: string, value: string | number = '') {
  const text = String(value);
  if (style.getPropertyValue(name) !== text) style.setProperty(name, text);
}

/** The node itself and its descendants that match. */
export function findAll<Found extends Element>(node: Node, selector: string): Found[] {
  const element = node as Found;
  const found = element.firstElementChild ? [...element.querySelectorAll<Found>(selector)] : [];
  return element.matches?.(selector) ? [element, ...found] : found;
}

/** The host, where the parent is a shadow root. */
export function parentOf(node: Node): Element | undefined {
  return node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
}
