import { execFileSync } from 'node:child_process';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { transform } from 'lightningcss';
import postcss from 'postcss';
import postcssConfig from '../postcss.config.js';
import { bundle, minified } from './bundle.js';

const features = ['groups', 'curves', 'time', 'tooltip', 'zones', 'fields', 'unanswered'];
const entries = {
  index: 'src/index.ts',
  auto: 'src/auto.ts',
  charts: 'src/charts/index.ts',
  react: 'src/adapters/react/index.ts',
  ...Object.fromEntries(features.map((name) => [name, `src/features/${name}.ts`])),
};

async function buildStyles(from, to) {
  const { css } = await postcss(postcssConfig.plugins).process(await readFile(from), { from, to });
  await writeFile(to, transform({ filename: to, code: Buffer.from(css), minify: true }).code);
}

await rm('dist', { recursive: true, force: true });
await mkdir('dist');
await buildStyles('styles/detent.css', 'dist/detent.css');
await buildStyles('styles/detent.css', 'dist/scoped.css');
await buildStyles('styles/charts.css', 'dist/charts.css');
await bundle(
  { entry: entries, formats: ['es'] },
  {
    write: true,
    minify: false,
    rolldownOptions: {
      external: [/^react/],
      output: {
        chunkFileNames: 'shared/[name]-[hash].js',
        banner: ({ name }) => (name === 'react' ? "'use client';" : ''),
      },
    },
  },
);
await writeFile('dist/detent.auto.js', await minified('src/auto.ts', 'iife'));
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
