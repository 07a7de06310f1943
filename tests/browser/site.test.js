import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { examples } from '../../demo/examples/index.js';
import { serve } from '../drivers/server.js';
import { expectNear, usePage } from './harness.js';

const page = usePage();
const outDir = await mkdtemp(join(tmpdir(), 'detent-site-'));
const server = await serve(outDir);

beforeAll(async () => {
  await build({ logLevel: 'error', build: { outDir } });
  server.put('/probe.js', await readFile('tests/browser/probe.js'));
  server.put('/axe.js', await readFile('node_modules/axe-core/axe.min.js'));
  const built = await readFile(join(outDir, 'index.html'), 'utf8');
  server.put(
    '/index.html',
    built.replace('<title>', '<script src="/probe.js"></script><script src="/axe.js"></script>$&'),
  );
});
afterAll(() => rm(outDir, { recursive: true }));

const open = () => page.visit(`${server.origin}/index.html`);
async function click(selector) {
  await page.change((one) => $(one).scrollIntoView({ block: 'center' }), selector);
  await page.click(selector);
}

test.each(['light', 'dark'])(
  'axe finds nothing, and Detent warns of nothing: %s',
  async (scheme) => {
    await open();
    if (scheme === 'dark') await click('#dark');
    const found = await page.run(async () => {
      const { violations } = await window.axe.run({ rules: { 'target-size': { enabled: true } } });
      return violations.map(
        ({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`,
      );
    });
    expect([found, await page.warnings()]).toEqual([[], []]);
  },
);

test('a slider with no width of its own fills its parent', async () => {
  await open();
  const [input, parent] = await page.run(() => {
    const one = $('#example-plain [type=range]');
    const { paddingLeft, paddingRight } = getComputedStyle(one.parentElement);
    const padding = parseFloat(paddingLeft) + parseFloat(paddingRight);
    return [one.offsetWidth, one.parentElement.clientWidth - padding];
  });
  expectNear(input, parent);
});

test('every example has a slider, and shows its own source', async () => {
  await open();
  for (const { name } of examples) {
    const source = await readFile(
      `demo/examples/${name}.${name === 'react' ? 'jsx' : 'html'}`,
      'utf8',
    );
    expect(await page.run((id) => $(`${id} pre`).textContent, `#example-${name}`)).toBe(
      source.trim(),
    );
    expect(await page.boxes(`#example-${name} [type=range]`)).not.toEqual([]);
  }
});

test.each([
  [320, '100%'],
  [640, '200%'],
])(
  'at %i px with %s text, nothing scrolls sideways and no label overlaps another',
  async (width, size) => {
    await page.visit(
      server.put(
        '/frame.html',
        `<!doctype html><script src="/probe.js"></script><iframe src="/index.html" width="${width}" height="700"></iframe>`,
      ),
    );
    const faults = await page.run(async (fontSize) => {
      const { document: inner, $$: all, atRest } = frames[0];
      inner.documentElement.style.fontSize = fontSize;
      await atRest();
      const boxes = all('.range-label:not([style*=hidden])').map((label) => [
        label.textContent,
        label.getBoundingClientRect(),
      ]);
      const overlaps = boxes.filter(([, one]) =>
        boxes.some(
          ([, other]) =>
            one !== other &&
            one.left < other.right - 1 &&
            other.left < one.right - 1 &&
            one.top < other.bottom - 1 &&
            other.top < one.bottom - 1,
        ),
      );
      return [
        inner.documentElement.scrollWidth - inner.documentElement.clientWidth,
        overlaps.map(([text]) => text),
        boxes.length > 50,
      ];
    }, size);
    expect(faults).toEqual([0, [], true]);
  },
);

test('the script switch, the direction switch and the period buttons work', async () => {
  await open();
  await click('#script');
  expect(await page.boxes('#showcase .range-scale')).toEqual([]);
  await click('#script');
  expect(await page.boxes('#showcase .range-scale')).toHaveLength(3);
  await click('#rtl');
  expect(await page.run(() => $('#roast').matches(':dir(rtl)'))).toBe(true);
  await click('[data-days="7"]');
  expect(await page.run(() => ($('#until').value - $('#since').value) / 86_400_000)).toBe(7);
});

test('the theme editor gives tokens and a contrast reading, and they can be copied', async () => {
  await open();
  await click('#presets button:last-child');
  expect((await page.texts('#tokens'))[0]).toContain('--range-thumb-radius: 0px');
  expect((await page.texts('#contrast'))[0]).toMatch(/4\.\d:1 meets/);
  await page.focus('#lightness');
  await page.press('End');
  expect((await page.texts('#contrast'))[0]).toMatch(/1\.\d:1 falls short/);
  await click('#editor .copy');
  await expect
    .poll(() => page.texts('#editor .copy'))
    .toEqual([expect.stringMatching(/Copied|Selected/)]);
});
