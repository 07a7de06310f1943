import { describe, expect, test } from 'vitest';
import { has, ifItHas } from '../../contract.js';
import { centreAt, datalist, expectNear, range, server, usePage } from '../../harness.js';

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
  ...ifItHas('`enhance()`', ['is destroyed', () => Detent.enhance($('#a')).destroy()]),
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

test.runIf(has('step buttons'))(
  'a held button stops when the page destroys its slider',
  async () => {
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
  },
);

test.runIf(has('`reset`'))(
  'Delete leaves alone a slider that the page has just destroyed',
  async () => {
    await page.open(range('data-range-reset="10" onkeydown="Detent.enhance(this).destroy()"'));
    await page.focus();
    await page.press('Delete');
    expect([await page.values(), await page.valueText()]).toEqual([[50], null]);
  },
);

describe('a snapping slider that is hidden during a press', () => {
  const slider = (more = '') =>
    range(`value="20" list="marks" data-range-snap ${more}`) + datalist([0, 20, 50, 70, 100]);

  async function expectKept() {
    await page.slideTo([20, 300]);
    await page.release();
    await expect.poll(() => page.heard('change')).toEqual(['change a 70']);
    expect([await page.values(), await page.boxes('[data-range-dragging]')]).toEqual([[70], []]);
  }

  test('by its own listener keeps the chosen value', async () => {
    await page.open(`<div>${slider('oninput="parentNode.hidden = true"')}</div>`);
    await page.hold([0.7]);
    await expectKept();
  });

  test('by Escape in a dialog keeps the chosen value', async () => {
    await page.open(`<dialog>${slider()}</dialog>`);
    await page.change(() => $('dialog').showModal());
    await page.hold([0.7]);
    await page.press('Escape');
    await expect.poll(() => page.run(() => $('dialog').open)).toBe(false);
    await expectKept();
  });
});

describe.each(['data-range', 'data-range-snap="step"'])('with %s', (option) => {
  test('a slider that is disabled and enabled again in a drag dispatches one `change`', async () => {
    await page.open(range(`value="20" step="10" ${option}`));
    await page.hold([0.2, 0.5]);
    await page.change(() => ($('#a').disabled = true));
    await page.change(() => ($('#a').disabled = false));
    await page.release();
    expect(await page.heard('change')).toEqual(['change a 50']);
  });

  test.each([
    ['its wrapper is moved', () => $('main').append($('div')), () => {}],
    [
      'its wrapper is removed',
      () => (window.gone = $('div')).remove(),
      () => $('main').append(window.gone),
    ],
    ['it is disabled', () => ($('#a').disabled = true), () => ($('#a').disabled = false)],
  ])('a drag ends when %s, and the keys work again', async (name, interrupt, restore) => {
    const onChange = `onchange="heard.push('saved ' + value)"`;
    await page.open(
      `<main><div>${range(`value="20" step="10" ${option} ${onChange}`)}</div></main>`,
    );
    await page.hold([0.2, 0.5]);
    await page.change(interrupt);
    await page.slideTo([700, 400]);
    await page.release();
    await page.change(restore);
    const [value] = await page.values();
    // The full script sends no event from an input that has left the page.
    if (!name.includes('removed'))
      await expect.poll(() => page.heard('saved')).toEqual([`saved ${value}`]);
    expect(await page.boxes('[data-range-dragging]')).toEqual([]);
    await page.focus();
    await page.press('ArrowDown');
    expect((await page.heard('saved')).at(-1)).toBe(`saved ${value - 10}`);
  });
});
