import { expect, test } from 'vitest';
import { centreAt, engine, expectNear, group, range, usePage } from '../../harness.js';

const page = usePage();
const bubbles = async () => (await page.rest(), page.texts('.range-tooltip'));

test('shows on hover and on focus, can be hovered, and Escape hides it until the next change', async () => {
  await page.open(range('data-range-tooltip'));
  expect(await bubbles()).toEqual([]);
  await page.moveTo(await page.pointAt(0.5));
  expect(await bubbles()).toEqual(['50']);
  const { x, y, width, height } = await page.box('.range-tooltip');
  await page.slideTo([x + width / 2, y + height / 2]);
  expect(await bubbles()).toEqual(['50']);
  await page.press('Escape');
  expect(await bubbles()).toEqual([]);
  await page.moveTo([1, 1]);
  await page.rest();
  await page.press('Tab');
  expect(await bubbles()).toEqual(['50']);
  await page.press('Escape');
  expect(await bubbles()).toEqual([]);
  await page.press('ArrowUp');
  expect(await bubbles()).toEqual(['51']);
});

test.each(['', 'data-range-snap'])(
  'focus that a click has left behind shows none, until a key is pressed (%s)',
  async (option) => {
    await page.open(range(`data-range-tooltip ${option}`));
    await page.drag([0.5, 1.1]);
    await page.moveTo([1, 1]);
    expect([await page.focused(), await bubbles()]).toEqual(['a', []]);
    await page.press('End');
    expect(await bubbles()).toEqual(['100']);
  },
);

test('a bubble over the slider above it does not take the press', async () => {
  const block = 'data-range-tooltip style="display:block"';
  await page.open(range(block) + range(block, 'b'));
  await page.drag([0.5], '#b');
  await page.slideTo(await page.pointAt(0.5));
  await page.drag([0.5, 0.8]);
  expect([await page.values(), await bubbles()]).toEqual([[80, 50], ['80']]);
});

test("one in the top layer does not get the page's ::backdrop", async () => {
  await page.open(`<div style="overflow:hidden">${range('data-range-tooltip')}</div>`, {
    head: '<style>::backdrop{background:#0008}</style>',
  });
  await page.press('Tab');
  await page.rest();
  expect(await page.boxes(':popover-open')).toHaveLength(1);
  expect((await page.picture()).at(5, 5)).toEqual([255, 255, 255]);
});

test('stays on the thumb while a snap holds it off its value', async () => {
  await page.open(range('value="0" step="50" data-range-snap data-range-tooltip'));
  await page.hold([0, 0.4]);
  expect(await bubbles()).toEqual(['50']);
  const [bubble, input] = [await page.box('.range-tooltip'), await page.box('#a')];
  expectNear(bubble.x + bubble.width / 2 - input.x, centreAt(0.4));
  expect(bubble.bottom).toBeLessThan(input.y + 6);
  await page.release();
});

test('bubbles that would overlap merge, and part again', async () => {
  await page.open(
    group('data-range-tooltip="always"', [200_000, 205_000], 'min="100000" max="300000"'),
  );
  expect(await bubbles()).toEqual([expect.stringMatching(/^200,000 ?– ?205,000$/)]);
  await page.change(() => ($('#b').value = 290_000));
  expect(await bubbles()).toEqual(['200,000', '290,000']);
});

// WebKit sends no event for a font that starts to load later.
test.skipIf(engine === 'webkit')('bubbles merge when a new font makes them overlap', async () => {
  await page.open(group('data-range-tooltip="always"', [40, 55]), {
    head: '<style>.range-tooltip { font-family: Late, sans-serif }</style>',
  });
  expect(await bubbles()).toEqual(['40', '55']);
  await page.change(async () => {
    const font = new FontFace('Late', 'local("DejaVu Sans")', { sizeAdjust: '250%' });
    document.fonts.add(font);
    await font.load();
  });
  await expect.poll(bubbles).toEqual([expect.stringMatching(/^40 ?– ?55$/)]);
});

test.each([0, 100])('stays inside the viewport at %i, in its top corner', async (value) => {
  const attributes = `value="${value}" style="width:100%" data-range-tooltip data-range-template="A long text for {value}"`;
  await page.open(range(attributes), { head: '<style>body{margin:0}</style>' });
  await page.press('Tab');
  await page.rest();
  const { left, right, top } = await page.box('.range-tooltip');
  expect(Math.min(left, top, (await page.run(() => innerWidth)) - right)).toBeGreaterThanOrEqual(0);
});

test.each([
  ['a dialog', (inner) => `<dialog>${inner}</dialog>`],
  [
    'a drawer that slid in',
    (inner) => `<div style="width:300px;overflow:hidden;translate:90px 40px">${inner}</div>`,
  ],
  [
    'a card with paint containment',
    (inner) => `<div style="display:flex;width:300px;contain:paint">${inner}</div>`,
  ],
])('is whole in %s', async (_, wrap) => {
  await page.open(wrap(range('data-range-tooltip data-range-template="A long text for {value}"')));
  await page.change(() => ($('dialog')?.showModal(), $('#a').focus()));
  await page.press('End');
  await page.rest();
  const [bubble, input] = [await page.box('.range-tooltip'), await page.box('#a')];
  const isDark = (pixel) => pixel.every((level) => level < 60);
  const drawn = (await page.picture()).extent(isDark, bubble, 0);
  expectNear(drawn.width, bubble.width, 2);
  expectNear(drawn.height, bubble.height, 2);
  expectNear(bubble.x + bubble.width / 2, input.x + centreAt(1));
  expectNear(bubble.bottom, input.y, 3);
  expect(
    await page.run(
      () =>
        $('body > *').scrollLeft +
        ($('dialog')?.scrollWidth ?? 0) -
        ($('dialog')?.clientWidth ?? 0),
    ),
  ).toBe(0);
});

test('leaves with its slider when a panel scrolls that out of view', async () => {
  await page.open(
    `<div style="height:90px;margin-top:99px;overflow:auto">${range('data-range-tooltip')}<p style="height:900px"></div>`,
  );
  await page.focus();
  await page.rest();
  expect(await page.boxes(':popover-open')).toHaveLength(1);
  await page.change(() => ($('div').scrollTop = 60));
  expect(await page.boxes(':popover-open')).toEqual([]);
});
