import { execFileSync } from 'node:child_process';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { buildLazy } from './build-lazy.js';
import { buildStyles } from './build-styles.js';
import { bundle, minified, readable } from './bundle.js';
import { editorData } from './editor-data.js';

const features = (await readdir('src/features')).filter((name) => !name.includes('.'));
const entries = {
  index: 'src/index.ts',
  all: 'src/all.ts',
  auto: 'src/auto.ts',
  lazy: 'src/lazy.ts',
  charts: 'src/charts/index.ts',
  react: 'src/adapters/react/index.ts',
  'react-core': 'src/adapters/react/core.ts',
  ...Object.fromEntries(features.map((name) => [name, `src/features/${name}/index.ts`])),
};
const stylesheets = { detent: 'detent', scoped: 'detent', looks: 'looks', charts: 'charts' };
const streamlitFolder = 'integrations/streamlit/frontend';

await rm('dist', { recursive: true, force: true });
await mkdir('dist');
for (const [name, source] of Object.entries(stylesheets)) {
  await writeFile(`dist/${name}.css`, await buildStyles(`styles/${source}.css`, `${name}.css`));
}

const output = {
  chunkFileNames: 'shared/[name]-[hash].js',
  banner: ({ name }) => (/^react(-core)?$/.test(name) ? "'use client';" : ''),
};
await bundle(
  { entry: entries, formats: ['es'] },
  { write: true, minify: false, rolldownOptions: { external: [/^react/], output } },
  { plugins: [readable()] },
);
await buildLazy();
// This asks Chromium to compile the script while it downloads, off the main thread.
const compileHint = '//# allFunctionsCalledOnLoad\n\n';
await writeFile('dist/detent.auto.js', compileHint + (await minified('src/auto.ts', 'iife')));
await writeFile('dist/detent.charts.js', await minified('src/charts/script.ts', 'iife'));
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });

for (const [language, data] of Object.entries(editorData())) {
  await writeFile(`dist/detent.${language}-data.json`, JSON.stringify(data, null, 2));
}

const STYLES = await buildStyles('styles/streamlit.css', 'streamlit.css');
const renderer = await minified('src/adapters/streamlit/index.ts', 'es', { STYLES });
await mkdir(streamlitFolder, { recursive: true });
// Streamlit takes a script of one line for a path.
await writeFile(`${streamlitFolder}/slider.js`, `// Detent, under the MIT licence\n${renderer}\n`);
