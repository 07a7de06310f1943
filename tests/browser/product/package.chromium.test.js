// Installs the package as a user would, outside the checkout.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../../drivers/server.js';
import { datalist, expectNear, range, usePage } from '../harness.js';

const page = usePage();
const scratch = mkdtempSync(join(tmpdir(), 'detent-package-'));
const source = join(scratch, 'source');
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const form = `<!doctype html><html lang="en"><meta charset="utf-8"><script>$ = (one) => document.querySelector(one)</script>
  <body style="margin:40px;--range-accent:#00f">${range('list="marks" value="0" style="width:300px" data-range-snap data-range-format="unit:celsius"')}
  <output for="a"></output>${datalist([0, 50, 100])}`;

beforeAll(() => {
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
    .trim()
    .split('\n');
  for (const file of files.filter(existsSync)) cpSync(file, join(source, file));
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  run(
    source,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Snapshot',
  );
});
afterAll(() => rmSync(scratch, { recursive: true }));

async function expectWorking(url) {
  await page.visit(url);
  await page.drag([0, 0.55]);
  expect(await page.run(() => $('output').value)).toBe('50°C');
  await expect.poll(async () => Math.abs((await page.drawn()).fill[1] - 160)).toBeLessThan(3);
  expectNear((await page.box('.range-mark')).x, 50);
}

describe.each([
  ['a git URL', () => `git+${pathToFileURL(source)}`],
  [
    'a tarball',
    () => {
      // Packing builds, so it is done in the copy, while other tests read dist.
      symlinkSync(resolve('node_modules'), join(source, 'node_modules'));
      run(source, 'npm', 'pack');
      return join(
        source,
        readdirSync(source).find((file) => file.endsWith('.tgz')),
      );
    },
  ],
])('installed from %s', (name, locate) => {
  const app = join(scratch, name.replaceAll(' ', '-'));
  const write = (file, text) => writeFileSync(join(app, file), text);

  beforeAll(() => {
    mkdirSync(app);
    write('package.json', '{ "type": "module" }');
    run(app, 'npm', 'install', '--prefer-offline', locate());
  }, 400_000);

  test('works in a file opened from disk', async () => {
    write(
      'plain.html',
      `${form}<link rel="stylesheet" href="node_modules/detent/dist/detent.css"><script defer src="node_modules/detent/dist/detent.auto.js"></script>`,
    );
    await expectWorking(pathToFileURL(join(app, 'plain.html')).href);
  });

  test('works in a Vite app', async () => {
    write(
      'index.html',
      `${form}<script type="module">import 'detent/style.css'; import 'detent/auto';</script>`,
    );
    await build({ root: app, configFile: false, logLevel: 'error' });
    await expectWorking(`${(await serve(join(app, 'dist'))).origin}/index.html`);
  });

  test('has the small script, for a plain page and for a Vite app', async () => {
    write(
      'lite.html',
      `${form}<link rel="stylesheet" href="node_modules/detent/dist/lite.css"><script defer src="node_modules/detent/dist/detent.lite.js"></script>`,
    );
    await expectWorking(pathToFileURL(join(app, 'lite.html')).href);
    write(
      'index.html',
      `${form}<script type="module">import 'detent/lite.css'; import { observe } from 'detent/lite'; observe();</script>`,
    );
    await build({ root: app, configFile: false, logLevel: 'error' });
    await expectWorking(`${(await serve(join(app, 'dist'))).origin}/index.html`);
  });

  test('has types', () => {
    write(
      'use.ts',
      `import { enhance, use } from 'detent';
      import { curves } from 'detent/curves';
      import 'detent/charts';
      import { observe } from 'detent/lite';
      observe(document.body);
      use(curves);
      enhance(document.createElement('input'), { curve: 'log' }).destroy();
      document.addEventListener('range-mark', ({ detail }) => detail.label.length);
      // @ts-expect-error
      enhance(document.createElement('input'), { snap: 3 });`,
    );
    expect(
      run(
        app,
        process.execPath,
        resolve('node_modules/typescript/bin/tsc'),
        '--noEmit',
        '--strict',
        '--module',
        'nodenext',
        'use.ts',
      ),
    ).toBe('');
  });
});
