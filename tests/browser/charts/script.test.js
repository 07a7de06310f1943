// detent.charts.js, as a page with no bundler uses it.
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { built, readBuilt } from '../../built.js';
import { autoScript, group, range, usePage } from '../harness.js';
import { recipeUnder } from '../recipes.js';

const page = usePage();
const folder = mkdtempSync(join(tmpdir(), 'detent-charts-'));
afterAll(() => rmSync(folder, { recursive: true }));

const chartsScript = '<script defer src="/dist/detent.charts.js"></script>';
const head = '<link rel="stylesheet" href="/dist/charts.css">';
const figure = async () => (await page.texts('.range-chart-figure'))[0];

test("the manual's example works from a folder with four files, and its chart lies above the track", async () => {
  for (const name of ['detent.css', 'charts.css', 'detent.auto.js', 'detent.charts.js'])
    copyFileSync(await built(name), join(folder, name));
  const probe = `<script>${readFileSync('tests/browser/probe.js', 'utf8')}</script>`;
  const path = join(folder, 'index.html');
  writeFileSync(path, `<!doctype html><html lang="en">${probe}${recipeUnder('charts', 'Charts')}`);
  await page.visit(pathToFileURL(path).href);
  expect(await figure()).toBe('12 / 17');
  const [label, plot, track] = await page.boxes('label, .range-chart-plot, #walk');
  expect([label.bottom <= plot.top, plot.bottom <= track.top + 1]).toEqual([true, true]);
  await page.drag([0.5, 1], '#walk');
  expect([await figure(), await page.warnings()]).toEqual(['17 / 17', []]);
});

test('it has the auto script enhance a slider, with every feature', async () => {
  await page.open('<main></main>', { head, script: autoScript + chartsScript });
  await page.change(
    (markup) => {
      $('main').innerHTML = `<div></div>${markup}`;
      const rows = [10, 11, 12].map((size) => ({ size, kind: 'Oak' }));
      Detent.coverage($('main > div'), {
        slider: $('fieldset'),
        rows,
        field: 'size',
        groupBy: 'kind',
      });
    },
    group('data-range-curve="log"', [1, 100], 'min="1"'),
  );
  expect(await figure()).toBe('3%');
  // On a log track from 1 to 100, the run starts at the middle.
  expect(await page.run(() => $('.range-series path').getAttribute('d'))).toMatch(/^M0\.50000 /);
  await page.drag([0, 0.5]);
  expect([await page.values(), await page.warnings()]).toEqual([[10, 100], []]);
});

test('it carries no enhancer of its own', async () => {
  const [auto, charts] = await Promise.all(['detent.auto.js', 'detent.charts.js'].map(readBuilt));
  const signs = ['aria-valuetext', 'transitionrun', 'data-range-ready'];
  expect(signs.filter((sign) => auto.includes(sign))).toEqual(signs);
  expect(signs.filter((sign) => charts.includes(sign))).toEqual([]);
});

test.each([
  ['with no auto script', chartsScript, []],
  ['before the auto script, which still works', chartsScript + autoScript, ['50']],
])('it says what to load first, when it comes %s', async (_, script, shown) => {
  await page.open(`${range('data-range')}<output for="a"></output>`, { script });
  expect(await page.takeErrors()).toEqual([
    expect.stringContaining('load detent.auto.js before detent.charts.js'),
  ]);
  expect((await page.texts('output')).filter(Boolean)).toEqual(shown);
});
