/* global hydrate, calls */
// What a person does to the server's HTML, before React has hydrated it.
import { describe, expect, test } from 'vitest';
import { usePage } from './harness.js';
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

  test('a move between bounds that only the script can read is no answer', async () => {
    await openServed('local moment');
    await page.press('Tab', 'End');
    expect(await afterHydrating('local moment')).toEqual({ data: {}, calls: [], state: null });
  });
});
