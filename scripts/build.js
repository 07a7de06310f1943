import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import browserslist from 'browserslist';
import { browserslistToTargets, transform } from 'lightningcss';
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

const targets = browserslistToTargets(browserslist());

const scripts = readdirSync('src', { recursive: true })
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => readFileSync(`src/${file}`, 'utf8'))
  .join('');

/** Renames the private custom properties that no script reads or writes, as a minifier would. */
function shortenPrivateNames(css) {
  const isUsedByScript = (name) => new RegExp(`${name}\\b`).test(scripts);
  const names = [...new Set(css.match(/--_[a-z]{2,}/g))].filter((name) => !isUsedByScript(name));
  return css.replace(/--_[a-z]+/g, (name) =>
    names.includes(name) ? `--_${names.indexOf(name).toString(36)}` : name,
  );
}

async function buildStyles(from, to) {
  const { css } = await postcss(postcssConfig.plugins).process(await readFile(from), { from, to });
  const { code } = transform({ filename: to, code: Buffer.from(css), minify: true, targets });
  await writeFile(to, shortenPrivateNames(String(code)));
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
