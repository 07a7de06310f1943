import { attributeOf, builtIn, companionsOf, findAll, rangeInputs } from '../core/feature.js';
import { catalog, type FeatureName } from './catalog.js';

/** Which of these features the markup asks for. A track is read whole, so any of its members may ask. */
export function neededBy(input: Element, among: FeatureName[]): FeatureName[] {
  if (!among[0]) return [];
  const host = input.closest('[data-range-group]');
  const inputs = host ? findAll(host, rangeInputs) : [input];
  const elements = host ? [builtIn(host), ...inputs] : inputs;
  const root = input.getRootNode();
  const attributes = elements.flatMap((element) => element.getAttributeNames());
  return among.filter((name) => {
    const { options, sign, linked } = catalog[name];
    return (
      options.some((option) => attributes.includes(attributeOf(option))) ||
      (sign && elements.some((one) => one.matches(sign))) ||
      (linked && inputs.some((one) => companionsOf({ input: one, root }, linked)[0]))
    );
  });
}
