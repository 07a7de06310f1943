// The examples of docs/recipes.md do what the page says. The calculator's tests are in loan.test.js.
import { describe, expect, test } from 'vitest';
import { server, usePage } from '../harness.js';
import { lite } from '../lite-page.js';
import { recipeUnder } from '../recipes.js';

const page = usePage();
const recipe = (heading) => recipeUnder('recipes', heading);

describe.each([
  ['small', lite],
  ['full', {}],
])('with the %s pair', (_, pair) => {
  test('the price follows the tier', async () => {
    await page.open(recipe('A pricing slider'), pair);
    expect(await page.texts('output')).toEqual(['2,000', '$19 a month']);
    await page.drag([0.25, 0.7], '#tier');
    expect(await page.texts('output')).toEqual(['25,000', '$99 a month']);
    await page.press('Home');
    expect(await page.texts('output')).toEqual(['500', '$5 a month']);
    expect([await page.formData(), await page.warnings()]).toEqual([{ tier: '0' }, []]);
  });

  test('a price that is written to the slider’s own output gets a warning', async () => {
    await page.open(recipe('A pricing slider').replace(' data-range="off"', ''), pair);
    await page.press('Tab', 'ArrowRight', 'ArrowRight');
    await expect.poll(page.warnings).toEqual([expect.stringContaining('data-range="off"')]);
  });

  test('the sample text follows both settings, whose tracks are aligned', async () => {
    await page.open(recipe('A settings panel'), pair);
    await page.press('Tab', 'End', 'Tab', 'Home');
    expect(await page.texts('output')).toEqual(['24 px', '100%']);
    const style = await page.run(() => {
      const { fontSize, lineHeight } = getComputedStyle($('#sample'));
      return [fontSize, lineHeight];
    });
    expect(style).toEqual(['24px', '24px']);
    const [first, second] = await page.boxes('[type=range]');
    expect([first.left, first.right]).toEqual([second.left, second.right]);
  });
});

test('the pricing slider submits subscribers after the change that the recipe describes', async () => {
  const counts = [500, 2000, 10_000, 25_000, 100_000];
  const changed = recipe('A pricing slider')
    .replace(/value="(\d)"/g, (_, index) => `value="${counts[index]}"`)
    .replace('max="4"', 'min="500" max="100000" data-range-curve="marks"');
  await page.open(changed);
  await page.drag([0.25, 0.7], '#tier');
  expect(await page.texts('output')).toEqual(['25,000', '$99 a month']);
  expect([await page.formData(), await page.warnings()]).toEqual([{ tier: '25000' }, []]);
});

test('the survey shows its error until it has an answer, and then submits it', async () => {
  await page.open(recipe('A survey question').replace('<form', '<form method="post"'));
  server.posts.length = 0;
  expect(await page.texts('.detent-error')).toEqual([]);
  await page.click('button');
  expect(await page.texts('.detent-error')).toEqual(['Choose a number from 0 to 10.']);
  await page.press('End', 'Tab');
  expect(await page.texts('.detent-error')).toEqual([]);
  await page.click('button');
  await expect.poll(() => server.posts).toEqual([[['recommend', '10']]]);
});

test('the list follows both thumbs of the filter', async () => {
  await page.open(recipe('A price filter'));
  expect(await page.texts('li')).toHaveLength(3);
  await page.drag([0, 0.2], '#low');
  await page.drag([1, 0.5], '#low');
  expect([await page.output(), await page.texts('li')]).toEqual(['$40 – $100', ['Kettle, $60']]);
});
