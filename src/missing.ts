// Reports which feature must be imported for an attribute or an option to work.
import { schedule, writing } from './core/dom/frame.js';
import { withoutWarnings, wrongCall } from './core/dom/warn.js';
import { features } from './core/slider/registry.js';
import { catalog, type FeatureName, featureNames } from './features/catalog.js';
import { neededBy } from './features/needs.js';

const reported = new Set<FeatureName>();

const fixFor = (name: FeatureName) =>
  `import { ${name} } from 'detent/${name}' and call use(${name})`;

let known: { count: number; unused: FeatureName[] } | undefined;

function unusedFeatures(): FeatureName[] {
  if (known?.count !== features.length) {
    const used = features.map(({ name }) => name);
    known = { count: features.length, unused: featureNames.filter((name) => !used.includes(name)) };
  }
  return known.unused;
}

export function checkOptions(options?: object) {
  for (const name of unusedFeatures()) {
    const given = (catalog[name].options as string[]).find(
      (option) => (options as Record<string, unknown> | undefined)?.[option] != null,
    );
    if (given) wrongCall(`the ${given} option needs a feature: ${fixFor(name)}`);
  }
}

/**
 * Warns once per page for each missing feature, and suppresses the warnings that its absence
 * causes.
 */
export function readOrReport(input: Element, read: () => void) {
  const missing = neededBy(input, unusedFeatures());
  if (missing.length === 0) return read();
  withoutWarnings(read);
  // Wait a frame, because the running script may still call `use`.
  schedule(
    writing(() => {
      for (const name of missing) {
        if (reported.has(name) || !unusedFeatures().includes(name)) continue;
        reported.add(name);
        console.warn(`detent: this markup needs a feature: ${fixFor(name)}.`, input);
      }
    }),
  );
}
