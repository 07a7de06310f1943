import { join } from 'node:path';
import { defineConfig } from 'vite';
import { colourSchemePlugin } from './demo/colour-scheme-plugin.js';
import { examplesPlugin } from './demo/examples-plugin.js';
import { manualPlugin } from './demo/manual/plugin.js';

const source = (path) => join(import.meta.dirname, path);

export default defineConfig({
  root: source('demo'),
  base: './',
  // Otherwise the dev server answers an unknown path with the home page.
  appType: 'mpa',
  plugins: [colourSchemePlugin(), examplesPlugin(), manualPlugin()],
  resolve: {
    alias: [
      { find: /^detent$/, replacement: source('src/index.ts') },
      { find: 'detent/charts', replacement: source('src/charts/index.ts') },
      { find: 'detent/react', replacement: source('src/adapters/react/index.ts') },
    ],
  },
  css: { postcss: import.meta.dirname },
  // Vite's minifier would undo Autoprefixer's work, or else rewrite light-dark().
  build: { outDir: source('site'), emptyOutDir: true, cssMinify: false },
});
