// What `npm start` serves.
import { spawn } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { freePort, untilAnswering } from '../../drivers/ports.js';
import { usePage } from '../harness.js';
import { clickInExample, misfitFrames } from './manual-pages.js';
import { readSiteFile } from './served.js';

const page = usePage();
const port = await freePort();
const origin = `http://127.0.0.1:${port}`;

beforeAll(async () => {
  const options = ['--host', '127.0.0.1', '--port', port, '--strictPort', '--logLevel', 'error'];
  const vite = spawn(process.execPath, ['node_modules/vite/bin/vite.js', ...options], {
    stdio: ['pipe', 'inherit', 'inherit'],
    env: { ...process.env, NODE_ENV: 'development' },
  });
  await untilAnswering(`${origin}/manual/icon.svg`);
  return () => void vite.kill();
});

const get = (path) => fetch(origin + path, { headers: { accept: 'text/html' } });

test('submitting the hotel filter stays on its page, and shows the query', async () => {
  await page.visit(`${origin}/manual/filter.html`);
  await expect.poll(() => misfitFrames(page)).toEqual([]);
  await clickInExample(page, 0, '#score', 0.98);
  await clickInExample(page, 0, 'button:not([type=reset], [type=button])');
  await expect
    .poll(() =>
      page.run(() => [location.pathname, document.querySelector('.submitted').textContent]),
    )
    .toEqual(['/manual/filter.html', expect.stringContaining('rating=superb')]);
});

test.each([
  ['/manual/', 'manual/index.html'],
  ['/manual/filter.html?from=60&to=300', 'manual/filter.html'],
  ['/manual/examples/filter-1.html?from=60', 'manual/examples/filter-1.html'],
  ['/manual/search-index.js', 'manual/search-index.js'],
  ['/download/lite.css', 'download/lite.css'],
])('%s is the built %s', async (path, file) => {
  expect(await (await get(path)).text()).toBe(await readSiteFile(file));
});

test('/manual goes to /manual/, and / is the home page', async () => {
  expect((await get('/manual')).url).toBe(`${origin}/manual/`);
  expect(await (await get('/')).text()).toContain('id="examples"');
});

test.each(['/nowhere', '/nowhere.html', '/manual/nowhere.html', '/manual/a/', '/download/no.css'])(
  '%s is a 404',
  async (path) => expect((await get(path)).status).toBe(404),
);
