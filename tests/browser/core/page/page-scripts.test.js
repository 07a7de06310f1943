import { describe, expect, test } from 'vitest';
import { centreAt, datalist, expectNear, group, range, usePage } from '../../harness.js';

const page = usePage();
const snapping = (attributes = '') =>
  range(`value="0" list="marks" data-range-snap ${attributes}`) + datalist([0, 20, 70, 100]);
const logarithmic = range('min="1" max="1000000" value="1000" data-range-curve="log"');

describe('events', () => {
  test.each([
    ['a snapping slider', snapping(), '70'],
    ['a group', group('', [0, 100]), '70'],
  ])(
    'a drag on %s sends the mouse events, and the value is there on mouseup',
    async (_, body, value) => {
      await page.open(body);
      await page.run(() => {
        for (const type of ['mousedown', 'mouseup', 'click'])
          $('#a').addEventListener(type, () => heard.push(`${type} ${$('#a').value}`));
      });
      await page.drag([0, 0.7]);
      expect((await page.heard()).filter((line) => !line.startsWith('input'))).toEqual([
        'mousedown 0',
        `mouseup ${value}`,
        `change a ${value}`,
        `click ${value}`,
      ]);
    },
  );

  test.each([true, false])(
    'a key that a parent stops is still ours (capture: %s)',
    async (capture) => {
      await page.open(`<div>${logarithmic}</div>`);
      await page.run(
        (phase) => $('div').addEventListener('keydown', (event) => event.stopPropagation(), phase),
        capture,
      );
      await page.press('Tab', 'ArrowRight');
      expect(await page.values()).toEqual([1150]);
    },
  );

  test('a key or a press that a late listener on the window cancels does nothing', async () => {
    await page.open(snapping());
    await page.focus();
    await page.run(() => {
      for (const type of ['keydown', 'mousedown'])
        addEventListener(type, (event) => event.preventDefault());
    });
    await page.press('ArrowRight');
    await page.drag([0, 0.7]);
    expect([await page.values(), await page.heard()]).toEqual([[0], []]);
  });

  test.each([
    ['pointerdown', 'preventDefault'],
    ['mousedown', 'stopImmediatePropagation'],
    ['mouseup', 'stopImmediatePropagation'],
    ['mouseup', 'preventDefault'],
    ['keydown', 'stopImmediatePropagation'],
  ])('after a %s with %s, a drag and a key end as on a bare input', async (type, method) => {
    const outcomes = [];
    for (const option of ['data-range="off"', 'data-range-snap="step"']) {
      await page.open(range(`value="0" step="25" ${option} on${type}="event.${method}()"`));
      await page.drag([0, 0.75]);
      await page.moveTo(await page.pointAt(0.75));
      await page.focus();
      await page.press('ArrowUp');
      outcomes.push(await page.values());
    }
    expect(outcomes[1]).toEqual(outcomes[0]);
  });

  test.each(['mousedown', 'keydown'])('a %s handler may destroy the slider', async (type) => {
    await page.open(snapping(`on${type}="Detent.enhance(this).destroy()"`));
    await page.focus();
    await (type === 'keydown' ? page.press('ArrowUp') : page.drag([0.5]));
    expect(await page.run(() => [$('#a').getAttribute('style'), $('#a').ariaValueText])).toEqual([
      null,
      null,
    ]);
  });

  test('a thumb is drawn where a handler puts the value during a drag', async () => {
    await page.open(snapping('oninput="value = Math.min(value, 20)"'));
    await page.hold([0, 0.8]);
    await page.rest();
    expectNear((await page.drawn()).thumb, centreAt(0.2));
    await page.release();
  });

  const logTransitions = () => {
    for (const phase of ['run', 'start', 'end', 'cancel']) {
      document.addEventListener(`transition${phase}`, (event) =>
        heard.push(`${event.type} ${event.propertyName}`),
      );
    }
  };

  test("a change of our tokens sends the page's listeners no transition", async () => {
    await page.open(range('data-range-labels'));
    await page.run(logTransitions);
    await page.change(() => $('#a').style.setProperty('--range-accent', 'red'));
    await page.drag([0.5]);
    expect(await page.heard()).toEqual([]);
  });

  test.each(['0.01ms', '1ms', '40ms'])(
    "the page's own transition of %s reaches its listeners",
    async (time) => {
      await page.open(range(`data-range-labels style="transition: opacity ${time}"`));
      await page.run(logTransitions);
      await page.change(() => ($('#a').style.opacity = 0.5));
      await expect
        .poll(page.heard)
        .toEqual(['run', 'start', 'end'].map((phase) => `transition${phase} opacity`));
    },
  );
});

test.each([
  ['form.reset()', () => $('form').reset()],
  ['a click from script', () => $('button').click()],
])('after %s the form has its defaults at once, all legal', async (_, reset) => {
  const fields = ['hidden', 'number'].map(
    (type) => `<input type="${type}" name="${type}" data-range-for="a">`,
  );
  await page.open(
    `<form>${snapping().replace('"0"', '"66"')}${fields.join('')}${range('data-range-unanswered', 'b')}<button type="reset"></button></form>`,
  );
  await page.press('Tab', 'End', 'Tab', 'Tab', 'End');
  const defaults = [
    ['a', '70'],
    ['hidden', '70'],
    ['number', '70'],
  ];
  expect(await page.run(`() => ((${reset})(), [...new FormData($('form'))])`)).toEqual(defaults);
  await page.rest();
  expect(
    await page.run(() => [
      [...new FormData($('form'))],
      $('#a').defaultValue,
      $('[type=number]').defaultValue,
    ]),
  ).toEqual([defaults, '66', '']);
});

test('a reset that the page cancels changes nothing', async () => {
  await page.open(`<form onreset="return false">${range('data-range-unanswered')}</form>`);
  await page.press('Tab', 'End');
  await page.change(() => $('form').reset());
  expect(await page.run(() => new FormData($('form')).get('a'))).toBe('100');
});
