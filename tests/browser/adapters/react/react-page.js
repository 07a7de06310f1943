// Opens a page that has one version and one build of React, and what react-app.js hands over.
import { spawnSync } from 'node:child_process';
import { beforeAll, expect, inject } from 'vitest';
import { bundleApp } from '../../bundles.js';
import { server } from '../../harness.js';

const folders = { 19: 'node_modules', 18: 'tests/react-18/node_modules' };

/** No engine changes how React's builds differ, so one project runs the other three for all. */
export const isUsualBuild = !inject('hasOtherReactBuilds');

export const builds = isUsualBuild
  ? [['19', 'development']]
  : [
      ['19', 'production'],
      ['18', 'development'],
      ['18', 'production'],
    ];

/** The files of one worker share these. */
const bundles = new Map();

function bundleOnce(entry, version, mode) {
  const key = [entry, version, mode].join();
  if (!bundles.has(key))
    bundles.set(key, bundleApp(`tests/browser/adapters/react/${entry}`, folders[version], mode));
  return bundles.get(key);
}

export function useReact(page, version, mode = 'development') {
  const path = `/react-${version}-${mode}.js`;
  const app = `<script type="module" src="${path}"></script>`;
  const bundled = (entry) => bundleOnce(entry, version, mode);
  beforeAll(async () => server.put(path, await bundled('react-app.js')));

  return {
    /** Runs `work` in the page, to mount something. */
    async open(work, script = '') {
      await page.open('<main></main>', { script: script + app });
      expect(await page.run(() => window.React.version)).toMatch(new RegExp(`^${version}`));
      await page.run(work);
      // React renders in a task of its own, which a busy machine may put off for several frames.
      await expect.poll(() => page.boxes('main > *'), { timeout: 10_000 }).not.toEqual([]);
      await page.rest();
    },
    /** One of the forms in react-form.js, as Node renders it. It is not hydrated yet. */
    async openServed(name) {
      const serverCode = await bundled('react-form.js');
      const input = `${serverCode}\nprocess.stdout.write(renderOnServer('${name}'), () => process.exit());`;
      const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
        input,
        encoding: 'utf8',
      });
      expect(stderr).toBe('');
      await page.open(`<main>${stdout}</main>`, { script: app });
    },
  };
}
