import { describe, expect, test } from 'vitest';
import { group, range, usePage } from '../../harness.js';
import { buttonsFor } from './markup.js';

const page = usePage();
const value = async () => (await page.values())[0];

describe('a button', () => {
  const open = (attributes = '') =>
    page.open(
      `<form onsubmit="errors.push('submitted'); return false">${range(`data-range ${attributes}`)}${buttonsFor('a')}</form>`,
    );
  const isDisabled = () => page.run(() => $('#up').getAttribute('aria-disabled'));

  test.each([
    ['a click', () => page.click('#up')],
    ['Enter', async () => (await page.focus('#up'), page.press('Enter'))],
    ['Space', async () => (await page.focus('#up'), page.press('Space'))],
    ["a screen reader's click", () => page.change(() => $('#up').click())],
  ])('moves one step on %s, speaks the value, and does not submit', async (_, act) => {
    await open('data-range-format="percent"');
    await act();
    expect(await page.heard()).toEqual(['input a 51', 'change a 51']);
    expect(
      await page.run(() =>
        $$('[aria-live=polite]')
          .map((one) => one.textContent.trim())
          .join(''),
      ),
    ).toBe('51%');
  });

  test.each(['Enter', 'Space'])(
    "runs the page's click handler on %s, and steps once",
    async (key) => {
      await open();
      await page.run(() => void ($('#up').onclick = () => heard.push('click')));
      await page.focus('#up');
      await page.press(key);
      expect([
        await page.heard('click'),
        await page.heard('input'),
        await page.heard('change'),
      ]).toEqual([['click'], ['input a 51'], ['change a 51']]);
    },
  );

  test.each([
    ['reset', [5, 10], [20, 80]],
    ['reset', [90, 95], [20, 80]],
    ['up', [50, 50], [51, 51]],
  ])('%s for both thumbs takes %j to %j', async (action, from, to) => {
    await page.open(group('', [20, 80]) + buttonsFor('a b'));
    await page.change(
      (values) => $$('input').forEach((input, index) => (input.value = values[index])),
      from,
    );
    await page.click(`#${action}`);
    expect([await page.values(), await page.heard('change')]).toEqual([
      to,
      [`change a ${to[0]}`, `change b ${to[1]}`],
    ]);
  });

  test('repeats while held, also through refreshes, and sends one change on release', async () => {
    await open(`oninput="max = +max + 1" max="100"`);
    const { x, y } = await page.box('#down');
    await page.pressAt([x + 5, y + 5]);
    await expect.poll(value).toBeLessThan(46);
    expect(await page.heard('change')).toEqual([]);
    await page.release();
    expect(await page.heard('change')).toEqual([`change a ${await value()}`]);
  });

  test('at the end is aria-disabled, and keeps the focus', async () => {
    await open('value="99"');
    await page.focus('#up');
    expect(await isDisabled()).toBe(null);
    await page.press('Enter', 'Enter');
    expect([await isDisabled(), await page.focused(), await page.heard('change')]).toEqual([
      'true',
      'up',
      ['change a 100'],
    ]);
    await page.click('#reset');
    expect([await isDisabled(), await value()]).toEqual([null, 99]);
  });

  test("is aria-disabled at a group's neighbour", async () => {
    await page.open(group('data-range-gap="10"', [39, 50]) + buttonsFor('a'));
    await page.click('#up');
    expect([await page.values(), await isDisabled()]).toEqual([[40, 50], 'true']);
  });

  test('with no known action gets a warning, and destroy leaves the markup as it was', async () => {
    const body = `${range()}${buttonsFor('a')}<button data-range-for="a" data-range-action="more"></button>`;
    await page.open(`<main>${body}</main>`);
    const before = await page.run(() => $('main').innerHTML);
    await page.change(() => void (window.slider = Detent.enhance($('#a'))));
    await page.change(() => window.slider.destroy());
    expect([await page.run(() => $('main').innerHTML), await page.warnings()]).toEqual([
      before,
      [expect.stringMatching(/"more".*up, down or reset/)],
    ]);
  });
});
