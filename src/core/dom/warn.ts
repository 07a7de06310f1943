const warned = new WeakMap<Element, Set<string>>();
let areWarningsOff = false;

export const canWarn = () => !areWarningsOff;

/** Warns once for each value of an attribute, however often the markup is read. */
export function warn(
  element: Element,
  attribute: string,
  fix: string,
  value: unknown = element.getAttribute(attribute),
) {
  if (areWarningsOff) return;
  const fault = `${attribute}="${String(value)}"`;
  const faults = warned.get(element) ?? new Set();
  if (!faults.has(fault)) console.warn(`detent: ${fault}: ${fix}.`, element);
  warned.set(element, faults.add(fault));
}

/** Suppresses warnings while the markup only looks wrong, such as before a feature has loaded. */
export function withoutWarnings(work: () => void) {
  const wereOff = areWarningsOff;
  areWarningsOff = true;
  try {
    work();
  } finally {
    areWarningsOff = wereOff;
  }
}

export function wrongCall(message: string): never {
  throw new TypeError(`detent: ${message}.`);
}
