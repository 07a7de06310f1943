import { expect, test } from 'vitest';
import { has } from '../../contract.js';
import { datalist, expectNear, range, usePage } from '../../harness.js';

const page = usePage();

test.each(['data-range', 'data-range-snap'])('three steps of 0.1 read 0.3 (%s)', async (option) => {
  await page.open(`${range(`max="1" step="0.1" value="0" ${option}`)}<output for="a"></output>`);
  await page.press('Tab', 'ArrowUp', 'ArrowUp', 'ArrowUp');
  expect([await page.output(), await page.run(() => $('#a').value)]).toEqual(['0.3', '0.3']);
});

test.runIf(has('`big-step`'))('big steps', async () => {
  await page.open(
    range('value="0" data-range-big-step="25"') + range('value="0" data-range-magnet', 'b'),
  );
  await page.press('Tab', 'PageUp', 'Shift+ArrowUp', 'ArrowUp', 'Tab', 'PageUp');
  expect(await page.heard('change')).toEqual([
    'change a 25',
    'change a 50',
    'change a 51',
    'change b 10',
  ]);
});

test.runIf(has('`readonly`'))('read-only takes focus and is submitted, but stays', async () => {
  await page.open(`<form>${range('value="30" data-range-readonly')}</form>`);
  await page.press('Tab', 'ArrowUp', 'End');
  expect(await page.focused()).toBe('a');
  await page.drag([0.3, 0.9]);
  expect(await page.run(() => new FormData($('form')).get('a'))).toBe('30');
  expect(await page.heard()).toEqual([]);
});

test.runIf(has('`range-*` events')).each(['data-range', 'data-range-snap'])(
  'a drag dispatches range-drag and range-mark (%s)',
  async (option) => {
    await page.open(range(`value="0" list="marks" ${option}`) + datalist([0, [60, 'Sixty']]));
    await page.run(() => {
      window.told = { 'range-drag': [], 'range-mark': [] };
      for (const type in window.told)
        document.addEventListener(type, ({ detail }) => window.told[type].push(detail));
    });
    await page.hold([0, 0.7]);
    expect(await page.boxes('[data-range-dragging]')).toHaveLength(1);
    await page.release();
    expect(await page.boxes('[data-range-dragging]')).toHaveLength(0);
    const told = await page.run(() => window.told);
    expect(told['range-mark']).toEqual([{ index: 1, value: 60, label: 'Sixty' }]);
    expect(told['range-drag'].at(-1).value).toBe((await page.values())[0]);
    expectNear(told['range-drag'].at(-1).position, 0.7, 0.005);
  },
);

test.each(['data-range', 'data-range-snap="step"'])(
  'a click on the track sends `change` before `click` (%s)',
  async (option) => {
    await page.open(range(`${option} onclick="heard.push('click')"`));
    await page.drag([0.8]);
    expect(await page.heard()).toEqual(['input a 80', 'change a 80', 'click']);
  },
);
