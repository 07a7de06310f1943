import { expect, test } from 'vitest';
import { centreAt, datalist, expectNear, range, server, usePage } from './harness.js';

const page = usePage();
const form = (style = '') =>
  `<form method="post" action="/sent">${range(`value="0" list="marks" data-range-snap style="${style}"`)}${datalist([0, 37, 100])}</form>`;

test.each([
  ['is disabled', () => ($('#a').disabled = true)],
  ['loses the window', () => dispatchEvent(new Event('blur'))],
  [
    'is cancelled',
    () => $('#a').dispatchEvent(new PointerEvent('pointercancel', { pointerId: window.pointerId })),
  ],
  ['is destroyed', () => Detent.enhance($('#a')).destroy()],
  ['is removed', () => $('#a').remove()],
])('a drag ends on a legal value when the input %s', async (name, interrupt) => {
  await page.open(form());
  await page.run(() => {
    window.input = $('#a');
    addEventListener('pointerdown', ({ pointerId }) => (window.pointerId = pointerId));
  });
  const end = await page.pointAt(1);
  await page.hold([0, 0.5]);
  await page.change(interrupt);
  await page.slideTo(end);
  await page.release();
  expect(
    await page.run(() => [window.input.value, 'rangeDragging' in window.input.dataset]),
  ).toEqual(['37', false]);
  if (name !== 'is removed') expectNear((await page.drawn()).thumb, centreAt(0.37));
  expect((await page.heard('change')).length).toBeLessThan(2);
});

test('a drag goes on through a change of options', async () => {
  await page.open(form());
  await page.hold([0, 0.5]);
  await page.change(() => ($('#a').dataset.rangeTooltip = ''));
  await page.slideTo(await page.pointAt(0.9));
  await page.release();
  expect(await page.heard('change')).toEqual(['change a 100']);
});

test('a form sent in the middle of a glide carries the stop', async () => {
  await page.open(form('--range-duration:60s'));
  await page.hold([0, 0.6]);
  await page.driver.up();
  const position = await page.run(
    () => ($('form').requestSubmit(), Number($('#a').style.getPropertyValue('--range-position'))),
  );
  expect(position).toBeGreaterThan(0.4);
  await expect.poll(() => server.posts.at(-1)).toEqual([['a', '37']]);
});

test('a held button stops when the page destroys its slider', async () => {
  const destroyAt53 = 'value > 52 && Detent.enhance(this).destroy()';
  await page.open(
    `${range(`data-range oninput="${destroyAt53}"`)}<button data-range-for="a" data-range-action="up">+</button>`,
  );
  const { x, y } = await page.box('button');
  await page.pressAt([x + 5, y + 5]);
  await expect.poll(() => page.boxes('[data-range-ready]')).toEqual([]);
  await page.release();
  await page.run(() => new Promise((done) => setTimeout(done, 200)));
  expect(await page.values()).toEqual([53]);
});

test('Delete leaves alone a slider that the page has just destroyed', async () => {
  await page.open(range('data-range-reset="10" onkeydown="Detent.enhance(this).destroy()"'));
  await page.focus();
  await page.press('Delete');
  expect([await page.values(), await page.valueText()]).toEqual([[50], null]);
});
