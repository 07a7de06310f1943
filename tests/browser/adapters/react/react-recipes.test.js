/* global router, sent */
// The manual's recipes for React Router and for a typed amount, as they stand there.
import { describe, expect, test } from 'vitest';
import { engine, server, usePage } from '../../harness.js';
import { builds } from './react-page.js';
import { bundleRecipe, recipeUnder } from '../../recipes.js';

const page = usePage();
const modes = builds.filter(([version]) => version === '19').map(([, mode]) => mode);

async function type(selector, ...keys) {
  await page.focus(selector);
  await page.press('Control+a', ...keys);
}

/** Returns a function that opens the recipe under this heading. `setUp` defines `app`, the element to render. */
function recipe(heading, mode, setUp) {
  const entry = `import Recipe from './recipe.jsx';
    import { createElement as h, StrictMode } from 'react'; import { createRoot } from 'react-dom/client';
    console.error = (...words) => errors.push(words.join(' '));
    ${setUp}
    createRoot($('main')).render(h(StrictMode, null, app));`;
  let bundle;
  return async () => {
    bundle ??= bundleRecipe(recipeUnder('react', heading), entry, [], mode);
    const url = server.put('/recipe.js', await bundle);
    await page.open('<main style="width: 300px"></main>', {
      script: `<script type="module" src="${url}"></script>`,
    });
    await expect.poll(() => page.boxes('[data-range-ready]')).not.toEqual([]);
    await page.rest();
  };
}

describe.each(modes)('a pair in the URL, in a %s build,', (mode) => {
  const open = recipe(
    'A filter in the URL with React Router',
    mode,
    `import { createBrowserRouter } from 'react-router'; import { RouterProvider } from 'react-router/dom';
    history.replaceState(null, '', '?sort=name&from=oops');
    const loader = () => new Promise((done) => setTimeout(done, 300, null));
    window.router = createBrowserRouter([{ path: '*', Component: Recipe, HydrateFallback: () => null, loader }]);
    const app = h(RouterProvider, { router });`,
  );
  const high = '[type=range]:last-of-type';
  const state = () =>
    page.run(() => [
      router.state.navigation.state,
      location.search,
      $$('[type=range]').map(({ value }) => Number(value)),
    ]);
  const expectAt = (from, to) =>
    expect.poll(state).toEqual(['idle', `?sort=name&from=${from}&to=${to}`, [from, to]]);

  async function expectOneEntry() {
    await page.run(() => history.back());
    await expect.poll(state).toEqual(['idle', '?sort=name&from=oops', [0, 1000]]);
  }

  test('keeps the thumbs where they were released, and both ends', async () => {
    await open();
    await page.hold([1, 0.7], high);
    await page.run(async () => {
      window.highs = new Set();
      setInterval(() => window.highs.add($$('[type=range]')[1].value), 5);
    });
    await page.release();
    await page.drag([0, 0.2], high);
    await expectAt(200, 700);
    expect(await page.run(() => [...window.highs])).toEqual(['700']);
  });

  test('keeps both ends when each is typed and entered at once', async () => {
    await open();
    await type('.detent-value', ...'200', 'Enter', 'Tab', 'Control+a', ...'700', 'Enter');
    await expectAt(200, 700);
  });

  // WebKit's driver does not repeat a key that is down.
  test.skipIf(engine === 'webkit').each([
    ['before', async () => {}],
    ['after', () => expectAt(10, 1000)],
  ])('makes one history entry for a key that repeats %s the loader is done', async (_, delay) => {
    await open();
    await page.focus('[type=range]');
    await page.driver.keyDown('ArrowRight');
    await delay();
    for (let repeat = 0; repeat < 4; repeat++) await page.driver.keyDown('ArrowRight');
    await page.driver.keyUp('ArrowRight');
    await expectAt(50, 1000);
    await page.drag([1, 0.7], high);
    await expectAt(50, 700);
    await page.run(() => history.back());
    await expectAt(50, 1000);
    await expectOneEntry();
  });
});

describe.each(modes)('a typed amount under react-hook-form, in a %s build,', (mode) => {
  const open = recipe(
    'A typed amount under react-hook-form',
    mode,
    `window.sent = [];
    const app = h(Recipe, { onSubmit: (data) => sent.push(data) });`,
  );
  const box = '.detent-value';
  const errors = () => page.texts('.detent-error');
  const message = () => page.run((one) => $(one).validationMessage, box);

  test.each(['lots', '5000000'])('refuses %s until it is corrected', async (text) => {
    await open();
    await type(box, ...text);
    expect(await errors()).toEqual([]);
    await page.focus('button');
    await expect.poll(errors).toEqual([await message()]);
    await page.click('button');
    await expect.poll(() => page.run((one) => $(one).matches(':focus'), box)).toBe(true);
    await page.press('Enter');
    await page.rest();
    expect(await page.run(() => sent)).toEqual([]);

    await type(box, ...'180,000');
    await expect.poll(errors).toEqual([]);
    await page.press('Enter');
    await expect.poll(() => page.run(() => sent)).toEqual([{ amount: 180000 }]);
    expect(await page.run((one) => $(one).ariaInvalid, box)).toBe(null);
  });

  test('sends the value of a drag that replaces refused text', async () => {
    await open();
    await type(box, ...'lots', 'Enter');
    await expect.poll(errors).toHaveLength(1);
    await page.drag([0.5, 1.1], '[type=range]');
    await expect.poll(errors).toEqual([]);
    await page.click('button');
    await expect.poll(() => page.run(() => sent)).toEqual([{ amount: 900000 }]);
  });
});
