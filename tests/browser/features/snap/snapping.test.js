import { expect, test } from 'vitest';
import { has, ifItHas } from '../../contract.js';
import { centreAt, datalist, expectNear, range, usePage } from '../../harness.js';

const page = usePage();
const snapping = (attributes = 'value="0"') =>
  `${range(`list="marks" data-range-snap ${attributes}`)}<output for="a"></output>${datalist([0, 20, 37, 100])}`;

/** Notes where the thumb is drawn, and how near the mark of 37 it is, in every frame from now on. */
const film = () =>
  page.run(() => {
    window.film = [];
    const read = (element, name) => Number(element.style.getPropertyValue(name));
    new MutationObserver(() =>
      window.film.push([
        read($('#a'), '--range-position'),
        read($$('.range-mark')[2], '--range-nearness'),
        $('#a').value,
      ]),
    ).observe($('#a'), { attributeFilter: ['style'] });
  });

test('the thumb follows the pointer while the value holds a stop, then glides to it', async () => {
  await page.open(snapping('value="0" style="--range-duration:0.8s"'));
  await page.hold([0, 0.6]);
  await page.rest();
  const held = await page.drawn();
  expectNear(held.thumb, 178);
  expectNear(held.fill[1], 178);
  expect([await page.values(), await page.heard('change')]).toEqual([[37], []]);
  await film();
  await page.release();
  expectNear((await page.drawn()).thumb, 113.6);
  expect(await page.heard('change')).toEqual(['change a 37']);
  const frames = await page.run(() => window.film);
  expect(frames.some(([position, near]) => position > 0.372 && near > 0 && near < 1)).toBe(true);
  expect(new Set(frames.map(([, , value]) => value))).toEqual(new Set(['37']));
});

test('a click on the track glides to the nearest stop', async () => {
  await page.open(snapping('value="0" style="--range-duration:800ms"'));
  await film();
  await page.drag([0.8]);
  expect(await page.heard()).toEqual(['input a 100', 'change a 100']);
  expect(
    (await page.run(() => window.film)).some(([position]) => position > 0.1 && position < 0.95),
  ).toBe(true);
  expectNear((await page.drawn()).thumb, 290);
});

test('keys go from stop to stop', async () => {
  await page.open(snapping());
  await page.press('Tab', ...Array(4).fill('ArrowRight'));
  expect(await page.heard('change')).toEqual(['change a 20', 'change a 37', 'change a 100']);
  await page.press('PageDown', 'Home', 'End');
  expect((await page.heard('change')).slice(3)).toEqual([
    'change a 37',
    'change a 0',
    'change a 100',
  ]);
});

test('in a right-to-left page, left is up', async () => {
  await page.open(snapping('value="20" dir="rtl"'));
  await page.press('Tab', 'ArrowLeft');
  expect(await page.values()).toEqual([37]);
  await page.rest();
  expectNear((await page.drawn()).ticks[1], centreAt(0.2));
});

test('a drag that ends where it began returns, with no change', async () => {
  await page.open(snapping('value="37"'));
  await page.drag([0.37, 0.9, 0.45]);
  expect(await page.heard()).toEqual(['input a 100', 'input a 37']);
  expectNear((await page.drawn()).thumb, 113.6);
});

test.each([
  ...ifItHas('off its centre', 'data-range'),
  'data-range-snap',
  ...ifItHas('`magnet`', 'data-range-magnet'),
])('grabbing the thumb off-centre keeps the value (%s)', async (option) => {
  await page.open(range(option));
  await page.drag([0.525]);
  expect([await page.values(), await page.heard()]).toEqual([[50], []]);
});

test('with snap="step" the steps are the stops, though there are marks', async () => {
  await page.open(
    range('value="0" step="25" list="marks" data-range-snap="step"') + datalist([0, 100]),
  );
  await page.hold([0, 0.6]);
  await page.rest();
  expectNear((await page.drawn()).thumb, 178);
  await page.release();
  expect(await page.heard('change')).toEqual(['change a 50']);
});

test.runIf(has('`magnet`'))(
  'a magnet catches the thumb near a mark, and leaves the rest legal',
  async () => {
    await page.open(range('value="0" list="marks" data-range-magnet') + datalist([50]));
    await page.drag([0, 0.465]);
    expect(await page.values()).toEqual([50]);
    await page.drag([0.5, 0.6]);
    await page.press('ArrowDown');
    expect(await page.values()).toEqual([59]);
  },
);

test('Home and End go to the ends, however close the stops are there', async () => {
  await page.open(
    range('value="4" list="marks" data-range-snap') + datalist([0, 1, 2, 4, 96, 99, 100]),
  );
  await page.press('Tab', 'Home', 'End', 'ArrowDown', 'ArrowDown', 'End');
  expect(await page.heard('change')).toEqual(
    [0, 100, 99, 96, 100].map((value) => `change a ${value}`),
  );
});

test('an arrow goes to the next stop among values as large as timestamps', async () => {
  const [first, next, last] = [0, 5000, 90_000].map((more) => 1.8e12 + more);
  const bounds = `min="${first}" max="${last}" value="${first}"`;
  await page.open(range(`${bounds} list="marks" data-range-snap`) + datalist([first, next, last]));
  await page.press('Tab', 'ArrowUp');
  expect(await page.values()).toEqual([next]);
});
