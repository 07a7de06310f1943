import { describe, expect, test } from 'vitest';
import { range, usePage } from '../../harness.js';
import { iPhone } from '../../stand-ins.js';

const page = usePage();

describe('unanswered', () => {
  const survey = `<form>${range('required data-range-unanswered="No answer"')}<output for="a"></output><input type="hidden" name="a" value="50"></form>`;
  const state = () =>
    page.run(() => [
      new FormData($('form')).getAll('a').length - 1,
      $('form').checkValidity(),
      $('output').value,
    ]);

  test.each([
    ['a click where the value was', () => page.drag([0.5]), '50'],
    ['a key', () => page.press('Tab', 'ArrowUp'), '51'],
  ])('has no thumb and no entry until %s, and again after a reset', async (_, act, value) => {
    await page.open(survey);
    expect(await state()).toEqual([0, false, 'No answer']);
    expect(await page.valueText()).toBe('No answer');
    expect(await page.drawn()).toMatchObject({ thumbs: [], fill: undefined });
    await act();
    expect(await state()).toEqual([1, true, value]);
    expect(await page.heard()).toEqual([`input a ${value}`, `change a ${value}`]);
    await expect.poll(async () => (await page.drawn()).thumbs).toHaveLength(1);
    await page.change(() => $('form').reset());
    expect(await state()).toEqual([0, false, 'No answer']);
  });

  test('is not answered by a swipe across the track that the browser does not cancel', async () => {
    await page.open(survey, { head: iPhone.head });
    const [x, y] = await page.pointAt(0.5);
    await page.pressAt([x, y]);
    await page.slideTo([x, y + 200]);
    await page.release();
    expect(await state()).toEqual([0, false, 'No answer']);
    await page.clickAt([x, y]);
    expect(await state()).toEqual([1, true, '50']);
  });

  test('submits nothing to a form that has been replaced', async () => {
    await page.open(`<form id="f"></form>${range('form="f" data-range-unanswered')}`);
    await page.change(() => ($('form').outerHTML = '<form id="f"><input name="b"></form>'));
    expect(await page.formData()).toEqual({ b: '' });
  });

  test('leaves the other entries in their order', async () => {
    const row = (id) =>
      `<input type="hidden" name="a[][id]" value="${id}"><input type="range" id="${id}" name="a[][v]" data-range-unanswered>`;
    await page.open(`<form>${['x', 'y', 'z'].map(row).join('')}</form>`);
    await page.clickAt(await page.pointAt(0.5, '#y'));
    expect(await page.run(() => [...new FormData($('form')).values()])).toEqual([
      'x',
      'y',
      '50',
      'z',
    ]);
  });
});
