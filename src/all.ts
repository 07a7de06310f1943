import type { Feature } from './core/feature.js';
import { featureNames } from './features/catalog.js';

const modules = import.meta.glob<Record<string, Feature>>('./features/*/index.ts', { eager: true });

/** Every feature, for `use(...features)`. */
export const features: Feature[] = featureNames.map(
  (name) => modules[`./features/${name}/index.ts`]![name]!,
);
