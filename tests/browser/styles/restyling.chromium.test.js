// The stylesheet must not make the browser restyle elements that have nothing to do with a slider.
import { expect, test } from 'vitest';
import { range, usePage } from '../harness.js';

const page = usePage();

test('rows that change their text and a class are not restyled', async () => {
  const rows = '<li class="item"><b>0</b><button>Go</button></li>'.repeat(200);
  await page.open(`<div class="detent-row">${range()}<button>+</button></div><ul>${rows}</ul>`);
  const { playwright } = page.driver;
  const browser = playwright.context().browser();
  await browser.startTracing(playwright, { categories: ['devtools.timeline'] });
  await page.change(() => {
    for (const row of $$('li')) {
      row.firstChild.textContent = 'One';
      row.classList.add('rising');
    }
  });
  const counts = JSON.parse(await browser.stopTracing())
    .traceEvents.filter(({ name }) => name === 'UpdateLayoutTree')
    .map(({ args }) => args.elementCount);
  expect(counts).not.toEqual([]);
  expect(Math.max(...counts)).toBeLessThan(20);
});
