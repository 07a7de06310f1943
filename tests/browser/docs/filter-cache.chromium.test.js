// Playwright loses track of a page that Chromium brings back from its cache, so this reads it by CDP.
import { expect, test } from 'vitest';
import { pageOf, server, usePage } from '../harness.js';
import { recipeUnder } from '../recipes.js';

const page = usePage({ pageCache: true });

test("after Back from the page cache, the manual's filter shows its URL", async () => {
  const probe = '<script src="/tests/browser/probe.js"></script>';
  const html = recipeUnder('filter', 'A hotel filter').replace('<title>', `${probe}$&`);
  const query = 'from=60&to=150&rating=great&arrival=19%3A30';
  await page.visit(`${server.put('/dist/filter.html', html)}?${query}`);
  await page.drag([0.5, 1], '#cheapest');
  await page.drag([0.7, 0], '#score');
  expect(await page.formData()).toMatchObject({ to: '300', rating: 'any' });

  const away = pageOf('<script>onload = () => setTimeout(() => history.back(), 100)</script>');
  await page.run(
    (url) => {
      addEventListener('pageshow', ({ persisted }) => (window.wasCached = persisted));
      setTimeout(() => (location.href = url));
    },
    server.put('/and-back.html', away),
  );
  const session = await page.driver.playwright.context().newCDPSession(page.driver.playwright);
  const expression = `window.wasCached && [new URLSearchParams(new FormData($('form'))), $('output').value].join()`;
  const read = async () => (await session.send('Runtime.evaluate', { expression })).result.value;
  await expect.poll(read, { timeout: 10_000 }).toBe(`${query},€60 – €150`);
  await page.driver.playwright.goto('about:blank');
});
