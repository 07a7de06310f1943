// What docs/edge-cases.md says that a visitor gets with scripting off, from the manual's own examples.
import { expect, test } from 'vitest';
import { centreAt, expectNear, server, usePage } from '../harness.js';
import { recipeUnder } from '../recipes.js';

const page = usePage({ noScript: true });

const open = (markup) =>
  page.open(`<form method="post">${markup}<p><input type="submit" id="send"></form>`);
const clickTrack = async (fraction, selector = '[type=range]') =>
  page.clickAt(await page.pointAt(fraction, selector));

async function sentBy(selector = '#send') {
  server.posts.length = 0;
  await page.click(selector);
  await expect.poll(() => server.posts).toHaveLength(1);
  return Object.fromEntries(server.posts[0]);
}

test('scripting is off for the parser and the stylesheet, and not only kept from running', async () => {
  await open('<script>document.title = "Ran"</script><noscript><b></b></noscript>');
  expect(
    await page.run(() => [document.title, $$('b').length, matchMedia('(scripting: none)').matches]),
  ).toEqual(['Test', 1, true]);
});

test.each([
  ['forms', 'Choices', 'size'],
  ['values', 'Dates and times', 'arrival'],
])(
  '%s, %s: the slider runs from 0 to 100, and the hidden input is sent empty',
  async (file, heading, name) => {
    await open(recipeUnder(file, heading));
    expect(await page.values()).toEqual([50]);
    await page.press('Tab', 'End');
    expect([await page.values(), await page.output()]).toEqual([[100], '']);
    expect(await sentBy()).toEqual({ [name]: '' });
  },
);

test('choices and dates that are written as numbers are sent', async () => {
  const day = 86_400_000;
  await open(`${recipeUnder('edge-cases', 'Without the script')}
    <input type="range" name="day" min="${day}" max="${9 * day}" step="${day}" value="${2 * day}" data-range-format="date">`);
  await page.press('Tab', 'ArrowRight', 'Tab', 'ArrowRight');
  expect(await sentBy()).toEqual({ cup: '2', day: String(3 * day) });
});

test('a linked input and its slider are separate controls', async () => {
  await open(recipeUnder('forms', 'Linked inputs').replace('type="number"', '$& name="typed"'));
  await clickTrack(1);
  expect(await sentBy()).toEqual({ typed: '' });
  await page.focus('[type=number]');
  await page.press('7');
  expect([await page.values(), await sentBy()]).toEqual([[400], { typed: '7' }]);
});

test('a button moves nothing, and submits unless its type says not to', async () => {
  await open(
    recipeUnder('controls', 'Step buttons').replace('type="button"', 'name="by" value="fewer"'),
  );
  await page.click('[data-range-action=up]');
  expect([await sentBy('[data-range-action=down]'), await page.values()]).toEqual([
    { by: 'fewer' },
    [4],
  ]);
});

test('an unanswered slider sends its default, though it is required', async () => {
  await open(recipeUnder('forms', 'No answer yet'));
  expect(await sentBy()).toEqual({ mood: '5' });
});

test('a slider is drawn at its value', async () => {
  await open('<input type="range" id="a" value="25">');
  expectNear((await page.drawn()).thumbs[0], centreAt(0.25));
});

test("a group's sliders can cross", async () => {
  await open(recipeUnder('values', 'Two or more thumbs'));
  await page.press('Tab', 'End');
  expect(await sentBy()).toEqual({ from: '100', to: '80' });
});
