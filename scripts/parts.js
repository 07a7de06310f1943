// The build steps. Each writes its files to a folder, and is independent of the others. A draft
// build has the same code and files, but is not minified.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buildLazy } from './build-lazy.js';
import { bundle, inAscii, oneFile, readable } from './bundle.js';

const styleSources = {
  detent: 'detent',
  scoped: 'detent',
  lite: 'lite',
  looks: 'looks',
  charts: 'charts',
};

// This asks Chromium to compile the script while it downloads, off the main thread.
const compileHint = '//# allFunctionsCalledOnLoad\n\n';

const stylesheet = ([name, source]) => ({
  name: `${name}.css`,
  async build(folder) {
    const { buildStyles } = await import('./build-styles.js');
    const css = await buildStyles(`styles/${source}.css`, `${name}.css`);
    await writeFile(join(folder, `${name}.css`), css);
  },
});

const classicScript = (name, entry, banner = '') => ({
  name,
  build: async (folder, isDraft) =>
    writeFile(join(folder, name), banner + (await oneFile(entry, 'iife', { isDraft }))),
});

function buildModules(outDir, isDraft) {
  const features = readdirSync('src/features').filter((name) => !name.includes('.'));
  const entry = {
    index: 'src/index.ts',
    all: 'src/all.ts',
    auto: 'src/auto.ts',
    lazy: 'src/lazy.ts',
    lite: 'src/lite/index.ts',
    charts: 'src/charts/index.ts',
    react: 'src/adapters/react/index.ts',
    'react-core': 'src/adapters/react/core.ts',
    ...Object.fromEntries(features.map((name) => [name, `src/features/${name}/index.ts`])),
  };
  const output = {
    chunkFileNames: 'shared/[name]-[hash].js',
    banner: ({ name }) => (/^react(-core)?$/.test(name) ? "'use client';" : ''),
  };
  return bundle(
    { entry, formats: ['es'] },
    { outDir, write: true, minify: false, rolldownOptions: { external: [/^react/], output } },
    { plugins: [isDraft ? inAscii() : readable()] },
  );
}

function buildTypes(folder) {
  const tsc = ['node_modules/typescript/bin/tsc', '--outDir', join(folder, 'types')];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
}

async function buildEditorData(folder) {
  const { editorData } = await import('./editor-data.js');
  for (const [language, data] of Object.entries(editorData())) {
    await writeFile(join(folder, `detent.${language}-data.json`), JSON.stringify(data, null, 2));
  }
}

/**
 * `makes` matches the paths that a step writes. Without it, the step writes just the file `name`.
 */
export const parts = [
  ...Object.entries(styleSources).map(stylesheet),
  classicScript('detent.auto.js', 'src/auto.ts', compileHint),
  classicScript('detent.lite.js', 'src/lite/script.ts', compileHint),
  classicScript('detent.charts.js', 'src/charts/script.ts'),
  { name: 'lazy', makes: /^(detent\.lazy\.js$|lazy(\/|$))/, build: buildLazy },
  { name: 'modules', makes: /^([\w-]+\.js$|shared\/)/, build: buildModules },
  { name: 'types', makes: /^types\//, build: buildTypes },
  { name: 'editor-data', makes: /-data\.json$/, build: buildEditorData },
];
