/* global hydrate, calls */
// What a person does to the server's HTML, before React has hydrated it.
import { describe, expect, test } from 'vitest';
import { usePage } from '../../harness.js';
import { builds, useReact } from './react-page.js';

const page = usePage();

describe.each(builds)('before hydration by React %s, %s', (version, mode) => {
  const { openServed } = useReact(page, version, mode);

  async function afterHydrating(name) {
    await page.change((form) => hydrate(form), name);
    await expect.poll(() => page.boxes('[data-range-ready]')).not.toEqual([]);
    await page.rest();
    return {
      data: await page.formData(),
      ...(await page.run(() => ({ calls, state: window.state }))),
    };
  }

  test.each([
    ['question', 10, undefined],
    ['controlled question', 10, 10],
    ['controlled question that starts at a number', 10, 10],
    ['controlled number', 10, 10],
    ['controlled question in words', 'XL', 'XL'],
    ['word', 'XL', undefined],
  ])('a move of a %s is kept, and reported once', async (name, value, state) => {
    await openServed(name);
    await page.drag([0.5, 1]);
    expect(await afterHydrating(name)).toEqual({
      data: { a: String(value) },
      calls: [value],
      state,
    });
  });

  test.each(['controlled pair', 'controlled pair of questions'])(
    'so are both moves of a %s',
    async (name) => {
      await openServed(name);
      await page.press('Tab', 'End', 'ArrowDown', 'Tab', 'End');
      expect(await afterHydrating(name)).toEqual({
        data: { a: '3', b: '4' },
        calls: [[3, 4]],
        state: [3, 4],
      });
    },
  );

  test.each([
    ['question', undefined],
    ['controlled question in words', null],
  ])('an untouched %s stays unanswered', async (name, state) => {
    await openServed(name);
    expect(await afterHydrating(name)).toEqual({ data: {}, calls: [], state });
  });

  const texts = () => page.run(() => $$('.detent-value').map(({ value }) => value));

  test.each([
    ['typed amount', ['2500'], ['$2,500']],
    ['typed pair', ['20', '80'], ['20', '80']],
  ])('a %s shows plain numbers, and then its format', async (name, served, formatted) => {
    await openServed(name);
    expect(await texts()).toEqual(served);
    expect([(await afterHydrating(name)).calls, await texts()]).toEqual([[], formatted]);
  });

  test('a typed amount is kept, and reported once', async () => {
    await openServed('typed amount');
    await page.press('Tab', 'Control+a', ...'4200', 'Tab');
    expect([await afterHydrating('typed amount'), await texts()]).toEqual([
      { data: { a: '4200' }, calls: [4200], state: 4200 },
      ['$4,200'],
    ]);
  });

  test('typing goes on through hydration', async () => {
    await openServed('typed amount');
    await page.press('Tab', 'Control+a', ...'42');
    expect(await afterHydrating('typed amount')).toEqual({
      data: { a: '42' },
      calls: [],
      state: 42,
    });
    await page.press(...'00', 'Tab');
    await expect.poll(() => page.run(() => [window.state, calls])).toEqual([4200, [4200]]);
  });

  test('a move between bounds that only the script can read is no answer', async () => {
    await openServed('local moment');
    await page.press('Tab', 'End');
    expect(await afterHydrating('local moment')).toEqual({ data: {}, calls: [], state: null });
  });
});
