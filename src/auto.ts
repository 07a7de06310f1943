// The full script. It includes every feature, so it needs no catalog to warn of missing imports.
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

// If the script is loaded twice, the second copy does nothing.
if (!Object.hasOwn(window, 'Detent')) {
  window.Detent = Detent;
  setUp(
    features.map(({ name }) => name),
    features.flatMap(({ rules = {} }) => Object.keys(rules)),
  );
  features.forEach(addFeature);
  // One of the page's modules may have enhanced inputs before these features were added.
  rereadEverything();
  // If we run in the `<head>`, wait until each slider's datalist and output have been parsed.
  if (document.readyState === 'loading')
    document.addEventListener('DOMContentLoaded', () => observe());
  else observe();
}
