const warned = new WeakSet<Element>();

/** `what` starts a sentence that names the full script. */
export function warnOnce(element: Element, what: string) {
  if (!warned.has(element)) console.warn(`detent: ${what} needs detent.auto.js.`, element);
  warned.add(element);
}
