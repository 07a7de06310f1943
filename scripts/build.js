import { execFileSync } from 'node:child_process';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { buildStyles } from './build-styles.js';
import { bundle, minified } from './bundle.js';

const features = ['groups', 'curves', 'time', 'tooltip', 'zones', 'fields', 'unanswered'];
const entries = {
  index: 'src/index.ts',
  auto: 'src/auto.ts',
  charts: 'src/charts/index.ts',
  react: 'src/adapters/react/index.ts',
  ...Object.fromEntries(features.map((name) => [name, `src/features/${name}.ts`])),
};
const stylesheets = { detent: 'detent', scoped: 'detent', charts: 'charts' };
const streamlitFolder = 'integrations/streamlit/frontend';

await rm('dist', { recursive: true, force: true });
await mkdir('dist');
for (const [name, source] of Object.entries(stylesheets)) {
  await writeFile(`dist/${name}.css`, await buildStyles(`styles/${source}.css`, `${name}.css`));
}

const output = {
  chunkFileNames: 'shared/[name]-[hash].js',
  banner: ({ name }) => (name === 'react' ? "'use client';" : ''),
};
await bundle(
  { entry: entries, formats: ['es'] },
  { write: true, minify: false, rolldownOptions: { external: [/^react/], output } },
);
await writeFile('dist/detent.auto.js', await minified('src/auto.ts', 'iife'));
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });

const STYLES = await buildStyles('styles/streamlit.css', 'streamlit.css');
const renderer = await minified('src/adapters/streamlit/index.ts', 'es', { STYLES });
await mkdir(streamlitFolder, { recursive: true });
// Streamlit takes a script of one line for a path.
await writeFile(`${streamlitFolder}/slider.js`, `// Detent, under the MIT licence\n${renderer}\n`);
