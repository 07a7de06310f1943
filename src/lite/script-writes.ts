type Setter = (given: unknown) => void;

/**
 * A script's write sends no event and changes no attribute, so the input itself has to tell us. This
 * chains to what is there already, such as React's own `value`.
 */
export function followScripts(input: HTMLInputElement, onWrite: (isStep: boolean) => void) {
  for (const name of ['value', 'valueAsNumber', 'stepUp', 'stepDown']) {
    const inner =
      Object.getOwnPropertyDescriptor(input, name) ??
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, name)!;
    const kind = inner.set ? 'set' : 'value';
    Object.defineProperty(input, name, {
      ...inner,
      [kind](given: unknown) {
        (inner[kind] as Setter).call(input, given);
        onWrite(!inner.set);
      },
    });
  }
}
