import { attributeOf, builtIn, companionsOf, findAll, rangeInputs } from '../core/feature.js';
import { catalog, type FeatureName, featureNames } from './catalog.js';

const owners = /* @__PURE__ */ new Map(
  featureNames.flatMap((name) =>
    catalog[name].options.map((option) => [attributeOf(option), name] as const),
  ),
);

/** Returns the features in `among` that the markup of this input, or of its group, needs. */
export function neededBy(input: Element, among: FeatureName[]): FeatureName[] {
  if (among.length === 0) return [];
  const host = input.closest('[data-range-group]');
  const inputs = host ? findAll(host, rangeInputs) : [input];
  const elements = host ? [builtIn(host), ...inputs] : inputs;
  const asked = elements.flatMap((one) => one.getAttributeNames()).map((name) => owners.get(name));
  return among.filter((name) => {
    const { sign, linked } = catalog[name];
    return (
      asked.includes(name) ||
      (sign && elements.some((one) => one.matches(sign))) ||
      (linked && inputs.some((one) => companionsOf(one, linked).length > 0))
    );
  });
}
