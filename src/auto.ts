// With every feature in use, none can be missing, so this entry does without the catalog and its advice.
import { features } from './all.js';
import { addFeature, enhance, observe as observeRoot, setUp } from './core/enhance.js';
import { rereadEverything } from './core/feature.js';
import { defineFormat } from './features/formats/defined.js';
import type * as api from './index.js';

const observe: typeof api.observe = (root = document) => observeRoot(root);
const Detent: Pick<typeof api, 'defineFormat' | 'enhance' | 'observe'> = {
  defineFormat,
  enhance,
  observe,
};

declare global {
  interface Window {
    Detent: typeof Detent;
  }
}

// A second copy leaves the page to the first.
if (!Object.hasOwn(window, 'Detent')) {
  window.Detent = Detent;
  setUp(
    features.map(({ name }) => name),
    features.flatMap(({ rules = {} }) => Object.keys(rules)),
  );
  features.forEach(addFeature);
  // A module of the page's may have enhanced some inputs already.
  rereadEverything();
  // From the head, wait until each slider's datalist and output have been parsed.
  if (document.readyState === 'loading')
    document.addEventListener('DOMContentLoaded', () => observe());
  else observe();
}
