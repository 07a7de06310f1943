/**
 * Sets an attribute if it differs. `true` sets it empty; `false`, `null` or `undefined` removes it.
 */
export function setAttribute(target: Element, name: string, value?: string | boolean | null) {
  const element = builtIn(target);
  const text = value === true ? '' : value === false ? null : (value ?? null);
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/** Sets a style property if it differs. Omit the value to remove it. */
export function setStyle({ style }: HTMLElement, name: string, value: string | number = '') {
  const text = String(value);
  if (style.getPropertyValue(name) !== text) style.setProperty(name, text);
}

const builtInMembers: ProxyHandler<HTMLFormElement> = {
  get(form, name) {
    const member: unknown = Reflect.get(HTMLFormElement.prototype, name, form);
    return typeof member === 'function' ? (member.bind(form) as unknown) : member;
  },
};

/**
 * Guards against DOM clobbering: `<input name="elements">` hides `form.elements`. If a node may be
 * a form, read its members through this.
 */
export function builtIn<Target>(target: Target): Target {
  // jsdom and happy-dom may deliver mutations after a test has removed their globals.
  const isForm = globalThis.HTMLFormElement && target instanceof HTMLFormElement;
  return isForm ? (new Proxy(target, builtInMembers) as Target) : target;
}

/** The node itself and its descendants that match. */
export function findAll<Found extends Element>(node: Node, selector: string): Found[] {
  const element = builtIn(node as Found);
  const found = element.firstElementChild ? [...element.querySelectorAll<Found>(selector)] : [];
  return element.matches?.(selector) ? [node as Found, ...found] : found;
}

/** The parent element, or the host if the parent is a shadow root. */
export function parentOf(node: Node): Element | undefined {
  const { parentElement, parentNode } = builtIn(node);
  return parentElement ?? (parentNode as ShadowRoot | null)?.host;
}

/** Whether the element or an ancestor in its own tree passes a test. */
export function isUnder(element: Element, passes: (node: Node) => boolean): boolean {
  const isFound = (node: Node | null): boolean =>
    node !== null && (passes(node) || isFound(builtIn(node).parentNode));
  // The root is the usual match, so try it before walking up.
  return passes(element.getRootNode()) || isFound(element);
}
