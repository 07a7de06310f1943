import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { serve } from '../drivers/server.js';
import { datalist, group, pageOf, range, usePage } from './harness.js';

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

test('a feature that fails to load gives one warning, and sliders that work', async () => {
  const broken = await serve();
  broken.put(
    `/dist/lazy/${readdirSync('dist/lazy').find((file) => file.startsWith('curves-'))}`,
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
