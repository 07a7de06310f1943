import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { built } from '../../built.js';
import { serve } from '../../drivers/server.js';
import { datalist, group, pageOf, range, usePage } from '../harness.js';

const page = usePage();
const script = '<script type="module" src="/dist/detent.lazy.js"></script>';
const output = '<output for="a"></output>';
const features = readdirSync('src/features').filter((name) => !name.includes('.'));

async function fetched() {
  const paths = await page.run(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  return features.filter((name) => paths.some((path) => path.includes(`/lazy/${name}-`)));
}

async function open(body, options) {
  await page.open(body, { script, ...options });
  await expect.poll(() => page.boxes('[type=range]:not([data-range-ready])')).toEqual([]);
  await page.rest();
}

test.each([
  [[], range('data-range') + output, '51'],
  [
    ['scale', 'snap'],
    range('list="marks" data-range-snap') + output + datalist([50, [80, 'High']]),
    'High',
  ],
  [['formats', 'groups'], group('data-range-format="percent"', [80, 80]), '80%'],
  [
    ['formats', 'time'],
    range('data-range-format="time" value="09:00" step="15min"') + output,
    '9:15 AM',
  ],
  [
    ['curves', 'fields'],
    `${range('data-range-curve="pow:2" value="81"')}${output}<input type="hidden" data-range-for="a">`,
    '83',
  ],
  [
    ['preview', 'secondary', 'tooltip', 'unanswered', 'zones'],
    range(
      'data-range-preview data-range-secondary="5" data-range-tooltip data-range-unanswered data-range-zones="9"',
    ) + output,
    '51',
  ],
  [
    ['buttons', 'choices', 'fine', 'limits', 'reset', 'scale', 'segments', 'snap', 'wheel'],
    `${range('list="marks" value="S" data-range-choices data-range-fine data-range-blocked="M" data-range-reset data-range-segments data-range-wheel')}
    ${output}${datalist(['S', 'M', 'L'])}<button data-range-for="a" data-range-action="up"></button>`,
    'L',
  ],
])('fetches %j for the markup that asks for them', async (names, body, text) => {
  await open(body);
  await page.press('Tab', 'ArrowUp');
  expect([await fetched(), await page.output(), await page.warnings()]).toEqual([names, text, []]);
});

test('fetches a feature when a later attribute first asks for it', async () => {
  await open(range('data-range') + output);
  await page.run(() => ($('#a').dataset.rangeLabels = 50));
  await expect.poll(() => page.texts('.range-label')).toEqual(['0', '50', '100']);
  expect([await fetched(), await page.warnings()]).toEqual([['scale'], []]);
});

test('a plain slider takes one request, and a feature asks for all its files at once', async () => {
  const held = await serve(undefined, (path) => path.includes('/lazy/'));
  const withQuery = script.replace('.js', '.js?v=2');
  await page.visit(held.put('/page.html', pageOf(range('data-range', 'c'), { script: withQuery })));
  expect([
    await page.valueText('#c'),
    held.requests.filter((path) => /dist.*js$/.test(path)),
  ]).toEqual(['50', ['/dist/detent.lazy.js']]);
  await page.run(
    (html) => document.body.insertAdjacentHTML('beforeend', html),
    range('data-range-labels'),
  );
  const asked = () => held.requests.filter((path) => path.includes('/lazy/'));
  await expect.poll(asked).toHaveLength(3);
  held.letGo();
  await expect.poll(() => page.texts('.range-label')).toContain('100');
  expect([asked().length, await page.warnings()]).toEqual([3, []]);
});

test('a feature that fails to load gives one warning, and sliders that work', async () => {
  const broken = await serve();
  broken.put(
    `/dist/lazy/${readdirSync(await built('lazy')).find((file) => file.startsWith('curves-'))}`,
    '',
  );
  const curved = 'data-range-curve="log" data-range-format="percent"';
  await page.visit(
    broken.put('/page.html', pageOf(range(curved) + output + range(curved, 'b'), { script })),
  );
  await expect.poll(page.output).toBe('50%');
  await page.press('Tab', 'ArrowUp');
  expect([await page.output(), await page.warnings()]).toEqual([
    '51%',
    [expect.stringContaining('"curves"')],
  ]);
});

test('the entry for bundlers does the same', async () => {
  await open(group('data-range-format="percent"', [80, 80]), {
    script: script.replace('detent.', ''),
  });
  expect([await page.output(), await page.warnings()]).toEqual(['80%', []]);
});
