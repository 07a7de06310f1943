// Which `data-range-*` attributes are our options. Any other belongs to the page, or is a typo.

export const coreOptionNames = ['origin', 'vertical', 'bigStep', 'readonly'] as const;

/** The names of all options, whether or not their features are in use. */
export const optionsByAttribute = new Map<string, string>();

export const attributeOf = (name: string) =>
  `data-range-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;

export function declareOptions(names: readonly string[]) {
  for (const name of [...coreOptionNames, ...names])
    optionsByAttribute.set(attributeOf(name), name);
}

/**
 * An unknown `data-range-*` attribute may belong to the page. It counts as a typo only if the
 * element also has one of ours, or if its first four letters match an option's.
 */
export function isMisspelt(attribute: string, beside: string[]): boolean {
  const startOf = (name: string) => name.slice(0, 'data-range-'.length + 4);
  return (
    /^data-range-(?!ready$|dragging$|group$)/.test(attribute) &&
    (beside.some((other) => other === 'data-range' || optionsByAttribute.has(other)) ||
      [...optionsByAttribute.keys()].some((option) => startOf(option) === startOf(attribute)))
  );
}
