// What step buttons, the wheel and the reset gesture have in common.
import { describe, expect, test } from 'vitest';
import { buttonsFor } from '../features/buttons/markup.js';
import { datalist, range, usePage } from '../harness.js';

const page = usePage();
const value = async () => (await page.values())[0];

describe.each([
  ['a button', () => page.click('#up')],
  ['the wheel', async () => (await page.moveTo(await page.pointAt(0.9)), page.wheel(-120))],
  ['Delete', () => page.press('Delete')],
])('%s', (name, act) => {
  const all = 'data-range-wheel data-range-reset';
  async function open(attributes, more = '') {
    await page.open(`<form>${range(`${all} ${attributes}`)}${more}${buttonsFor('a')}</form>`);
    await page.focus();
  }

  test.each(['disabled', 'data-range-readonly'])(
    'does not move a slider that is %s',
    async (state) => {
      await open(state);
      await page.change(() => ($('#a').value = 70));
      await act();
      expect([await value(), await page.heard()]).toEqual([70, []]);
    },
  );

  test('answers an unanswered slider', async () => {
    await open('data-range-unanswered');
    await act();
    expect(await page.formData()).toEqual({ a: name === 'Delete' ? '50' : '51' });
  });

  test.skipIf(name === 'Delete').each([
    ['stops', 'value="10" list="marks" data-range-snap'],
    ['a curve', 'min="1" max="10000" value="100" data-range-curve="log"'],
    ['months', 'min="2025-01" max="2025-12" value="2025-03" data-range-format="month"'],
    ['choices', 'value="10" list="marks" data-range-choices'],
    ['a blocked stretch', 'data-range-blocked="50 70"'],
    ['a vertical track', 'data-range-vertical'],
    ['a right-to-left track', 'dir="rtl"'],
  ])('goes as far as an arrow on %s', async (_, attributes) => {
    await open(attributes, datalist([0, 10, 70]));
    const start = await value();
    await page.press('ArrowUp');
    const byKey = await value();
    await page.change((back) => ($('#a').value = back), start);
    await act();
    expect([await value(), byKey > start]).toEqual([byKey, true]);
  });
});

describe.each(['data-range-reset', 'data-range-wheel'])('with %s', (option) => {
  test('a drag with no steps gives a rounded value', async () => {
    await page.open(
      `${range(`max="1" step="any" value="0.2" ${option} style="width:317px"`)}<input type="number" data-range-for="a">`,
    );
    await page.drag([0.2, 0.5, 0.771]);
    const text = await page.run(() => $('[type=number]').value);
    expect(text).toMatch(/^0\.7\d\d?$/);
    expect(await page.heard('change')).toEqual([`change a ${text}`]);
    expect((await page.heard()).filter((line) => /\d{4}/.test(line))).toEqual([]);
  });

  test('the slider has a `tabindex` only while it is enabled', async () => {
    await page.open(
      `${range(`disabled ${option}`)}<fieldset disabled>${range(option, 'b')}</fieldset>`,
    );
    const stops = () => page.run(() => $$('[tabindex]').map(({ id }) => id));
    expect(await stops()).toEqual([]);
    await page.change(() => ($('fieldset').disabled = false));
    expect(await stops()).toEqual(['b']);
    await page.change(() => ($('#b').disabled = true));
    expect(await stops()).toEqual([]);
  });
});
