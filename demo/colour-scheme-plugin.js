// Inlines colour-scheme.js. Vite would make it a deferred module, and the page would flash.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const colourSchemeScript = () =>
  readFileSync(join(import.meta.dirname, 'colour-scheme.js'), 'utf8').replace(/^\s*\/\/.*\n/gm, '');

export const colourSchemePlugin = () => ({
  name: 'detent-colour-scheme',
  transformIndexHtml: () => [{ tag: 'script', children: colourSchemeScript(), injectTo: 'head' }],
});
