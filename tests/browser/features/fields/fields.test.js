import { describe, expect, test } from 'vitest';
import { datalist, group, range, usePage } from '../../harness.js';

const page = usePage();
const field = (type, id = 'a') => `<input type="${type}" class="${type}" data-range-for="${id}">`;
const fieldValues = () => page.run(() => $$('[data-range-for]').map(({ value }) => value));
const selectField = () => page.run(() => ($('.number').focus(), $('.number').select()));

describe('linked fields', () => {
  test('follow the slider and lead it, and half-typed text stays', async () => {
    await page.open(
      `<form>${range('min="10" max="500" step="5" value="50" data-range')}${field('number')}${field('hidden')}</form>`,
    );
    await page.press('Tab', 'ArrowUp');
    expect(await fieldValues()).toEqual(['55', '55']);
    await selectField();
    await page.press('1');
    expect([await page.values(), await fieldValues()]).toEqual([[55], ['1', '55']]);
    await page.press('2', '3');
    expect([await page.values(), await fieldValues()]).toEqual([[125], ['123', '125']]);
    await page.press('Shift+Tab');
    expect(await fieldValues()).toEqual(['125', '125']);
    expect(await page.heard('change')).toEqual(['change a 55', 'change a 125']);
    await page.change(() => $('form').reset());
    expect(await fieldValues()).toEqual(['50', '50']);
    await page.change(() => ($('.number').value = 999));
    expect([await page.values(), await fieldValues()]).toEqual([[500], ['500', '500']]);
  });

  test('the listeners that a key adds do not grow with the number of fields', async () => {
    async function listenersFor(count) {
      await page.open(
        range('data-range') + '<input type="number" data-range-for="a">'.repeat(count),
      );
      await page.focus();
      await page.run(() => {
        const add = EventTarget.prototype.addEventListener;
        window.added = 0;
        EventTarget.prototype.addEventListener = function (...given) {
          window.added++;
          add.apply(this, given);
        };
      });
      await page.press('ArrowUp');
      const following = await page.run(
        () => $$('[type=number]').filter(({ value }) => value === '51').length,
      );
      expect(following).toBe(count);
      return page.run(() => window.added);
    }
    expect(await listenersFor(100)).toBe(await listenersFor(1));
  });

  test('an emptied field gets the value back', async () => {
    await page.open(range('data-range') + field('number'));
    await selectField();
    await page.press('Backspace', 'Shift+Tab');
    expect([await fieldValues(), await page.heard()]).toEqual([['50'], []]);
  });

  test('the first digits of a number push no neighbour', async () => {
    await page.open(group('data-range-push', [40, 60]) + field('number', 'b'));
    await selectField();
    await page.press('7', '5', 'Enter');
    expect(await page.values()).toEqual([40, 75]);
  });

  test("a field's arrows go from stop to stop", async () => {
    await page.open(
      range('value="0" list="marks" data-range-snap') + field('number') + datalist([0, 30, 90]),
    );
    await page.focus('.number');
    await page.press('ArrowUp', 'ArrowUp');
    expect(await fieldValues()).toEqual(['90']);
  });

  test('time fields show the clock of the zone, and a hidden one the instant', async () => {
    const options = 'data-range-format="datetime" data-range-time-zone="Europe/Berlin"';
    await page.open(
      range(`min="2025-03-01" max="2025-05-01" value="2025-03-29T09:30" ${options}`) +
        ['date', 'time', 'datetime-local', 'hidden'].map((type) => field(type)).join(''),
    );
    expect(await fieldValues()).toEqual([
      '2025-03-29',
      '09:30',
      '2025-03-29T09:30',
      '2025-03-29T08:30:00.000Z',
    ]);
    await page.change(() => ($('.date').value = '2025-04-02'));
    expect(await fieldValues()).toEqual([
      '2025-04-02',
      '09:30',
      '2025-04-02T09:30',
      '2025-04-02T07:30:00.000Z',
    ]);
  });
});
