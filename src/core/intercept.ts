/**
 * Wraps a script's write to a property of one element, or its call of a method. It chains to what
 * is there already, such as React's own `value`. Gives a function that undoes it.
 */
export function intercept(
  element: HTMLInputElement,
  name: string,
  around: (proceed: () => void, given: unknown) => void,
) {
  const own = Object.getOwnPropertyDescriptor(element, name);
  const inner = own ?? Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, name)!;
  const kind = inner.set ? 'set' : 'value';
  const original = inner[kind] as (given: unknown) => void;
  let isActive = true;
  const outer = (given: unknown) => {
    const proceed = () => original.call(element, given);
    if (isActive) around(proceed, given);
    else proceed();
  };
  Object.defineProperty(element, name, { ...inner, [kind]: outer });
  return () => {
    isActive = false;
    // Someone who has chained to us since keeps their place.
    if (Object.getOwnPropertyDescriptor(element, name)?.[kind] !== outer) return;
    if (own) Object.defineProperty(element, name, own);
    else Reflect.deleteProperty(element, name);
  };
}
