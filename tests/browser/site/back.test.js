// After Back, a browser that loads the page again restores its controls, but not what scripts drew from them.
import { expect, test } from 'vitest';
import { engine } from '../harness.js';
import { useHomePage } from './home-page.js';
import { server } from './served.js';

const { page, open, click } = useHomePage();

/** Runs in the page. Returns each section's controls, and all that is drawn from them. */
function sectionStates() {
  const colourProperties = ['--range-track-gradient', '--range-accent', '--colour', '--chosen'];
  const stateOf = (section) => {
    const all = (selector) => [...section.querySelectorAll(selector)];
    return {
      values: all('input').map((input) =>
        /checkbox|radio/.test(input.type) ? input.checked : input.value,
      ),
      texts: all('output, .detent-hint, li, .range-chart-figure, #contrast, #theme-code').map(
        ({ textContent }) => textContent,
      ),
      colours: all('[style]')
        .flatMap(({ style }) => colourProperties.map((name) => style.getPropertyValue(name)))
        .filter(Boolean),
      enhanced: all('[data-range-ready]').length,
      times: all('audio').map(({ currentTime }) => Math.round(currentTime)),
    };
  };
  const { dir, style } = document.documentElement;
  return {
    ...Object.fromEntries($$('.example').map((section) => [section.id, stateOf(section)])),
    showcase: stateOf($('#showcase')),
    script: [$('#script').checked, Boolean($('#showcase [data-range-ready]'))],
    rtl: [$('#rtl').checked, dir],
    dark: [$('#dark').checked, style.colorScheme],
  };
}

async function changeEverything() {
  await click('#add');
  const count = await page.run(() => $$('.example').length);
  for (let index = 0; index < count; index++) {
    await page.run((nth) => $$('.example')[nth].querySelector('[type=range]').focus(), index);
    await page.press('PageUp');
  }
  await click('#accent');
  await page.press('Control+a', ...'#0a2540');
  for (const control of ['#looks label:has([value=detent-dots])', '#script', '#rtl']) {
    await click(control);
  }
}

/** An unload listener keeps Firefox from caching the page, and WebKit keeps only the last few. */
async function leaveAndComeBack() {
  await page.run(() => {
    window.wasLeft = true;
    addEventListener('unload', () => {});
  });
  const away = [1, 2, 3, 4, 5];
  for (const step of away) await page.driver.goto(server.put(`/away-${step}.html`, '<p>Away'));
  await page.run((steps) => void setTimeout(() => history.go(-steps)), away.length);
  const isBack = () => document.readyState === 'complete' && location.pathname === '/index.html';
  await expect.poll(() => page.run(isBack).catch(() => false), { timeout: 20_000 }).toBe(true);
  expect(await page.run(() => Boolean(window.wasLeft)), 'it came from the cache').toBe(false);
}

test('after Back without the page cache, each part is wholly as it was left, or wholly fresh', async () => {
  await open();
  // The site remembers this switch itself, so even a fresh page is dark from now on.
  await click('#dark');
  const fresh = await page.run(sectionStates);
  await changeEverything();
  const left = await page.run(sectionStates);
  await leaveAndComeBack();

  const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);
  async function mixedParts() {
    const states = Object.entries(await page.run(sectionStates));
    return states
      .filter(([name, state]) => !same(state, left[name]) && !same(state, fresh[name]))
      .map(([name, state]) => ({ name, state, left: left[name] }));
  }
  await expect.poll(mixedParts).toEqual([]);

  // WebKitGTK restores no control, even on a bare page. The other engines must have restored these.
  if (engine === 'webkit') return;
  const back = await page.run(sectionStates);
  for (const name of ['editor', 'example-budget', 'example-colour', 'script', 'rtl']) {
    expect(left[name], name).not.toEqual(fresh[name]);
    expect(back[name], name).toEqual(left[name]);
  }
}, 120_000);
