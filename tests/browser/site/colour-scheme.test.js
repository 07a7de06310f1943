import { beforeEach, describe, expect, test } from 'vitest';
import { usePage } from '../harness.js';
import { serveSite } from './served.js';

const manual = 'manual/performance.html';
const home = 'index.html';

// Not every engine can emulate the system's scheme, so this stands in for its media query.
const standInSystem = `<script>
  window.system = Object.assign(new EventTarget(), { matches: false });
  const realMatchMedia = matchMedia;
  matchMedia = (query) => (query.includes('color-scheme: dark') ? system : realMatchMedia(query));
</script>`;

const blockStorage = `<script>
  Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('Denied', 'SecurityError'); } });
</script>`;

const noteFirstScheme = `<script>
  new MutationObserver(() => {
    if (document.body) window.firstScheme ??= document.documentElement.style.colorScheme;
  }).observe(document.documentElement, { childList: true });
</script>`;

function useSite(settings) {
  const page = usePage(settings);
  let site;
  beforeEach(async () => void (site = await serveSite()));
  return {
    page,
    open: async (path, head = '') => page.visit(await site.probed(path, standInSystem + head)),
    state: () =>
      page.run(() => [getComputedStyle(document.documentElement).colorScheme, $('#dark').checked]),
  };
}

describe('the dark switch', () => {
  const { page, open, state } = useSite();
  const setSystemDark = (isDark) =>
    page.run(
      (matches) => Object.assign(window.system, { matches }).dispatchEvent(new Event('change')),
      isDark,
    );

  test('follows the system until it is used', async () => {
    await open(manual);
    expect(await state()).toEqual(['light', false]);
    await setSystemDark(true);
    expect(await state()).toEqual(['dark', true]);
    await page.click('#dark');
    await setSystemDark(true);
    expect(await state()).toEqual(['light', false]);
  });

  test('is remembered between the manual and the home page, before either has a body', async () => {
    await open(manual);
    await page.click('#dark');
    for (const path of [home, manual]) {
      await open(path, noteFirstScheme);
      expect([await page.run(() => window.firstScheme), await state()], path).toEqual([
        'dark',
        ['dark', true],
      ]);
    }
  });

  test('works when storage is blocked', async () => {
    await open(manual, blockStorage);
    await page.click('#dark');
    expect(await state()).toEqual(['dark', true]);
  });

  test('reaches the live examples, now and on the next page', async () => {
    const inFrame = () => page.run(() => frames[0].document.documentElement.style.colorScheme);
    await open('manual/index.html');
    await expect.poll(inFrame).toBe('light');
    await page.click('#dark');
    await expect.poll(inFrame).toBe('dark');
    await open('manual/filter.html');
    await expect.poll(inFrame).toBe('dark');
  });
});

describe.each([
  ['by default', undefined],
  ['with the page cache on', { pageCache: true }],
])('after Back, %s', (_, settings) => {
  const { page, open, state } = useSite(settings);

  test('the page and its switch show the choice made on the later page', async () => {
    await open(manual);
    await page.click('#dark');
    await open('manual/accessibility.html');
    await page.click('#dark');
    await page.run(() => void setTimeout(() => history.back()));
    const loadedPath = () => document.readyState === 'complete' && location.pathname;
    await expect.poll(() => page.run(loadedPath).catch(() => '')).toBe(`/${manual}`);
    await page.rest();
    expect(await state()).toEqual(['light', false]);
  });
});
