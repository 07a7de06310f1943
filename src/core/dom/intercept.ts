type Around = (
  proceed: () => void,
  element: HTMLInputElement,
  name: string,
  given: unknown,
) => void;

const setterIn = ({ set, value }: PropertyDescriptor = {}): unknown => set ?? value;

/**
 * Gives a function that wraps a script's writes to these properties of one element, or its calls of
 * these methods, and which in turn gives one that undoes it. It chains to what is there already,
 * such as React's own `value`. `onRead` is called when a script reads one of the properties.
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

  // Elements that share their wrappers also share a shape, which keeps the engine fast.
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
        // Someone who has chained to us since keeps their place.
        if (setterIn(Object.getOwnPropertyDescriptor(element, name)) !== setterIn(outer)) continue;
        if (own) Object.defineProperty(element, name, own);
        else Reflect.deleteProperty(element, name);
      }
    };
  };
}
