type Setter = (given: unknown) => void;

const followed = new WeakSet<Element>();

/**
 * A script's write sends no event and changes no attribute, so the input itself has to tell us. This
 * chains to what is there already, such as React's own `value`.
 */
export function followScripts(input: Element, onWrite: (input: Element, isStep: boolean) => void) {
  if (followed.has(input)) return;
  followed.add(input);
  for (const name of ['value', 'valueAsNumber', 'stepUp', 'stepDown']) {
    const inner =
      Object.getOwnPropertyDescriptor(input, name) ??
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, name)!;
    const isStep = name.startsWith('step');
    const kind = isStep ? 'value' : 'set';
    Object.defineProperty(input, name, {
      ...inner,
      [kind](given: unknown) {
        (inner[kind] as Setter).call(input, given);
        onWrite(input, isStep);
      },
    });
  }
}
