// Dark Reader rewrites every stylesheet of a page, and renames the variables in it.
import { describe, expect, test } from 'vitest';
import { contrast } from '../../../demo/contrast.js';
import { group, range, usePage, withAndWithoutScript } from '../harness.js';

const page = usePage();
const head = `<link rel="stylesheet" href="/dist/looks.css">
  <script src="/node_modules/darkreader/darkreader.js"></script>`;
const offsets = Array.from({ length: 41 }, (_, index) => index - 20);

/** Returns a function that counts the pixels across the slider which stand out from the page. */
async function openDarkened(body, script) {
  await page.open(`<div data-range>${body}</div>`, { script, head, flat: false });
  await page.change(() => window.DarkReader.enable({}));
  await expect.poll(async () => Math.max(...(await page.picture()).at(5, 5))).toBeLessThan(60);
  await page.moveTo(await page.pointAt(0.95));
  await page.rest();
  const [{ pixel }, behind] = [await page.drawn(), (await page.picture()).at(5, 5)];
  const inkAt = (along) =>
    offsets.filter((across) => contrast(pixel(along, across), behind) > 2).length;
  return { pixel, inkAt };
}

describe.each(withAndWithoutScript)('%s', (_, script) => {
  test.each(['', 'bar', 'pill', 'fader', 'hairline', 'dots'])(
    'track, fill and thumb show in the look "%s"',
    async (look) => {
      const { inkAt } = await openDarkened(range(`class="detent-${look}"`), script);
      expect(inkAt(240), 'track').toBeGreaterThan(0);
      expect(inkAt(60), 'fill').toBeGreaterThan(inkAt(240));
      expect(Math.max(...[132, 142, 150, 158].map(inkAt)), 'thumb').toBeGreaterThan(inkAt(240));
    },
  );

  test('a gradient keeps its colours', async () => {
    const tokens = '--range-track-size:8px;--range-track-gradient:lime,lime';
    const { pixel } = await openDarkened(range(`style="${tokens}"`), script);
    expect(pixel(240, 0)).toEqual([0, 255, 0]);
  });
});

test.each([
  ['a group', group('', [10, 50])],
  ['zones', range('data-range-zones="10"')],
  ['a secondary fill', range('value="5" data-range-secondary="50"')],
])('%s shows', async (_, body) => {
  const { inkAt } = await openDarkened(body);
  expect([inkAt(80), inkAt(240)]).toEqual([6, 2]);
});
