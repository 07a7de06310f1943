// Builds what a test page needs from the real libraries.
import { join } from 'node:path';
import tailwind from '@tailwindcss/postcss';
import postcss from 'postcss';
import { build } from 'vite';
import { bundle } from '../../scripts/bundle.js';
import { builtImports } from '../built.js';

export async function bundleTailwind(source = '@import "tailwindcss" source(none);') {
  const from = join(import.meta.dirname, 'tailwind.css');
  return (await postcss([tailwind()]).process(source, { from })).css;
}

/** By default a development build, in which React prints its warnings. `react` is the folder to take it from. */
export async function bundleApp(entry, react = 'node_modules', mode = 'development') {
  const alias = ['react', 'react-dom'].map((name) => ({
    find: new RegExp(`^${name}(?=/|$)`),
    replacement: join(import.meta.dirname, '../..', react, name),
  }));
  const [{ output }] = await bundle(
    { entry, formats: ['es'] },
    { minify: false },
    { mode, alias, plugins: [builtImports] },
  );
  return output[0].code;
}

/** A stylesheet as an app's production build leaves it, with Vite's default targets and minifier. */
export async function afterVite(path) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    css: { postcss: {} },
    build: { write: false, rolldownOptions: { input: path } },
  });
  return output.find(({ fileName }) => fileName.endsWith('.css')).source;
}
