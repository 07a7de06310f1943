type Around = (
  proceed: () => void,
  element: HTMLInputElement,
  name: string,
  given: unknown,
) => void;

const setterIn = ({ set, value }: PropertyDescriptor = {}): unknown => set ?? value;

/**
 * Returns a function that wraps these setters or methods on one element, and itself returns an undo
 * function. Existing wrappers, such as React's on `value`, are still called. `onRead` is called
 * when a script reads one of the properties.
 */
export function interceptor(names: string[], around: Around, onRead?: () => void) {
  const active = new WeakSet<Element>();

  function wrap(name: string, inner: PropertyDescriptor): PropertyDescriptor {
    function outer(this: HTMLInputElement, given: unknown) {
      const proceed = () => (setterIn(inner) as typeof outer).call(this, given);
      if (active.has(this)) around(proceed, this, name, given);
      else proceed();
    }
    function get(this: HTMLInputElement): unknown {
      onRead!();
      return inner.get!.call(this);
    }
    return { ...inner, [inner.set ? 'set' : 'value']: outer, ...(onRead && { get }) };
  }

  // With shared wrappers the elements share a hidden class, which keeps property access fast.
  const shared: Record<string, PropertyDescriptor> = {};
  const sharedWrapper = (name: string) =>
    (shared[name] ??= wrap(
      name,
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, name)!,
    ));

  return (element: HTMLInputElement) => {
    const layers = names.map((name) => {
      const own = Object.getOwnPropertyDescriptor(element, name);
      const outer = own ? wrap(name, own) : sharedWrapper(name);
      Object.defineProperty(element, name, outer);
      return { name, own, outer };
    });
    active.add(element);
    return () => {
      active.delete(element);
      for (const { name, own, outer } of layers) {
        // If another script has wrapped our wrapper since, leave theirs in place.
        if (setterIn(Object.getOwnPropertyDescriptor(element, name)) !== setterIn(outer)) continue;
        if (own) Object.defineProperty(element, name, own);
        else Reflect.deleteProperty(element, name);
      }
    };
  };
}
