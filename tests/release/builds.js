// Serves what a page needs of one build.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { compile } from 'svelte/compiler';
import { bundle } from '../../scripts/bundle.js';
import { server } from '../browser/harness.js';
import { release } from './sides.js';

const pairs = {
  full: { styles: ['detent', 'looks', 'charts'], scripts: ['auto', 'charts'] },
  small: { styles: ['lite'], scripts: ['lite'] },
};

const svelte = {
  name: 'svelte',
  transform: (source, path) => (path.endsWith('.svelte') ? compile(source, {}).js.code : undefined),
};

// In some releases, the coverage example imports its data.
const madeUp = `${release}/demo/examples/made-up.js`;
if (existsSync(madeUp)) server.put('/examples/made-up.js', readFileSync(madeUp));

const bundles = new Map();

/** Returns the address of a production bundle of an app, with the components of the build in `folder`. */
async function serveApp(entry, folder) {
  const alias = [{ find: 'detent/react', replacement: resolve(folder, 'dist/react.js') }];
  const [{ output }] = await bundle(
    { entry, formats: ['es'] },
    { minify: false },
    { alias, plugins: [svelte] },
  );
  return server.put(`/bundles/${crypto.randomUUID()}.js`, output[0].code);
}

/** Returns the tags that load the build in `folder`, and the page's own app if it has an `entry`. */
export async function tagsFor({ pair, entry, isReact }, folder) {
  const { styles, scripts } = pairs[pair];
  const key = `${folder} ${entry}`;
  if (entry && !bundles.has(key)) bundles.set(key, serveApp(entry, folder));
  return [
    ...styles.map((name) => `<link rel="stylesheet" href="/${folder}/dist/${name}.css">`),
    ...(isReact ? [] : scripts).map(
      (name) => `<script defer src="/${folder}/dist/detent.${name}.js"></script>`,
    ),
    entry ? `<script type="module" src="${await bundles.get(key)}"></script>` : '',
  ].join('');
}
