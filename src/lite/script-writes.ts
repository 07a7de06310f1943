type Setter = (given: unknown) => void;

const followed = new WeakSet<Element>();

/**
 * Setting `input.value` fires no event and changes no attribute, so we wrap the input's setters.
 * Existing wrappers, such as React's on `value`, are still called.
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
