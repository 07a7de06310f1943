// Builds the manual's own recipes, so that what is tested is what people copy.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compile as compileSvelte } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { bundle } from '../../scripts/bundle.js';
import { builtImports } from '../built.js';

/** The first block of code under a heading. */
export function recipeUnder(file, heading) {
  const section = readFileSync(`docs/${file}.md`, 'utf8').split(`# ${heading}\n`)[1];
  return /```\w+\n(.*?)```/s.exec(section)[1];
}

export const compilers = {
  jsx: (source) => source,
  vue: (source, isServer) =>
    compileScript(parse(source).descriptor, {
      id: 'recipe',
      inlineTemplate: true,
      templateOptions: { ssr: isServer },
    }).content,
  svelte: (source, isServer) =>
    compileSvelte(source, { generate: isServer ? 'server' : 'client', dev: !isServer }).js.code,
};

/** Calls `use` with the path of an entry that imports the recipe as `./recipe.jsx`. */
async function withFiles(recipe, entry, use) {
  mkdirSync('node_modules/.cache', { recursive: true });
  const folder = resolve(mkdtempSync('node_modules/.cache/recipe-'));
  writeFileSync(join(folder, 'recipe.jsx'), recipe);
  writeFileSync(join(folder, 'entry.js'), entry);
  return use(join(folder, 'entry.js')).finally(() => rmSync(folder, { recursive: true }));
}

/** By default a development build, in which frameworks give their warnings. */
export function bundleRecipe(recipe, entry, external = [], mode = 'development') {
  return withFiles(recipe, entry, async (path) => {
    const options = { minify: false, rolldownOptions: { external } };
    const [{ output }] = await bundle({ entry: path, formats: ['es'] }, options, {
      mode,
      plugins: [builtImports],
    });
    return output[0].code;
  });
}

/** Runs the entry in Node, with the framework's own server build, and gives what it prints. */
export async function renderRecipe(recipe, entry) {
  const input = await bundleRecipe(recipe, entry, [/^(react|vue|svelte)/]);
  return execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });
}
