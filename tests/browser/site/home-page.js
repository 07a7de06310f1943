import { afterEach, beforeAll } from 'vitest';
import { usePage } from '../harness.js';
import { probed, server } from './served.js';

/** Gives a test file a browser, and the means to open the home page and to click on it. */
export function useHomePage() {
  const page = usePage();
  beforeAll(() => probed('index.html'));
  // The dark switch is remembered, and test files share a browser.
  afterEach(() => page.run(() => location.protocol === 'http:' && localStorage.clear()));

  return {
    page,
    open: () => page.visit(`${server.origin}/index.html`),
    async click(selector) {
      await page.change((one) => $(one).scrollIntoView({ block: 'center' }), selector);
      await page.click(selector);
    },
  };
}
