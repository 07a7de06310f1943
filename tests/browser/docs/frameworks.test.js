import { beforeAll, describe, expect, test } from 'vitest';
import { range, server, usePage } from '../harness.js';
import { bundleRecipe, compilers, recipeUnder, renderRecipe } from '../recipes.js';

const page = usePage();
const head = '<script>console.error = (...words) => errors.push(words.join(" "))</script>';
const app = "import App from './recipe.jsx';";

test.each([
  [
    'React',
    'jsx',
    "import { createElement } from 'react'; import { renderToString } from 'react-dom/server'; console.log(renderToString(createElement(App)))",
    "import { createElement } from 'react'; import { hydrateRoot } from 'react-dom/client'; hydrateRoot($('main'), createElement(App))",
  ],
  [
    'Vue',
    'vue',
    "import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'; console.log(await renderToString(createSSRApp(App)))",
    "import { createSSRApp } from 'vue'; createSSRApp(App).mount('main')",
  ],
  [
    'Svelte',
    'svelte',
    "import { render } from 'svelte/server'; console.log(render(App).body)",
    "import { hydrate } from 'svelte'; hydrate(App, { target: $('main') })",
  ],
])(
  "the manual's recipe for %s hydrates with no warning",
  async (name, language, onServer, inBrowser) => {
    const recipe = (isServer) => compilers[language](recipeUnder('frameworks', name), isServer);
    const html = (await renderRecipe(recipe(true), app + onServer)).trim();
    const flags =
      'Object.assign(window, { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true, served: $("input") })';
    const url = server.put(`/${name}.js`, await bundleRecipe(recipe(false), app + inBrowser));
    await page.open(`<main>${html}</main><script>${flags}</script>`, {
      head,
      script: `<script type="module" src="${url}"></script>`,
    });
    await expect.poll(page.output).toBe('40');
    await page.press('Tab', 'ArrowUp');
    expect([await page.output(), await page.warnings()]).toEqual(['41', []]);
    expect(
      await page.run(() => [window.served === $('input'), $$('.range-label').length > 2]),
    ).toEqual([true, true]);
  },
);

describe('react-hook-form', () => {
  beforeAll(async () => {
    const entry = `import * as forms from './recipe.jsx'; import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
      window.sent = [];
      window.mount = (name, saved) => createRoot($('main')).render(createElement(forms[name], { saved, onSubmit: (data) => sent.push(data) }));`;
    server.put('/forms.js', await bundleRecipe(recipeUnder('react', 'react-hook-form'), entry));
  });

  async function open(...form) {
    await page.open('<main></main>', {
      head,
      script: '<script type="module" src="/forms.js"></script>',
    });
    await page.change((...given) => window.mount(...given), ...form);
    await expect.poll(() => page.boxes('[data-range-ready]')).toHaveLength(1);
  }
  const send = async () => (await page.click('button'), page.run(() => window.sent));

  test.each(['WithController', 'WithRegister'])(
    '%s blocks a question until it is answered',
    async (name) => {
      await open(name, null);
      await page.press('Tab', 'Tab');
      expect([await send(), (await page.drawn('input')).thumbs]).toEqual([[], []]);
      // The value that the hidden thumb has is an answer too.
      await page.drag([0.5], 'input');
      expect([await send(), await page.output()]).toEqual([[{ mood: 50 }], '50']);
      await page.drag([0.5, -0.15], 'input');
      expect((await send()).at(-1)).toEqual({ mood: 0 });
    },
  );

  test.each(['WithController', 'WithRegister'])(
    '%s shows and sends a saved answer',
    async (name) => {
      await open(name, 7);
      expect([await page.output(), await send()]).toEqual(['7', [{ mood: 7 }]]);
    },
  );
});

describe('a pair takes new bounds and values together', () => {
  const pair = (model) =>
    `<div data-range-group>${['a', 'b'].map((id, end) => range(`${model}.number="ends[${end}]" :max="max"`, id)).join('')}</div>`;
  const library = (path) => `<script defer src="/node_modules/${path}"></script>`;

  test.each([
    [
      'Vue',
      '<main></main>',
      'vue/dist/vue.global.js',
      (template) =>
        void (window.model = window.Vue.createApp({
          template,
          data: () => ({ max: 100, ends: [0, 100] }),
        }).mount('main')),
    ],
    [
      'Alpine',
      `<main x-data="{ max: 100, ends: [0, 100] }">${pair('x-model')}</main>`,
      'alpinejs/dist/cdn.js',
      () => void (window.model = window.Alpine.$data($('main'))),
    ],
  ])('in %s', async (_, body, path, start) => {
    await page.open(body, { head: library(path) });
    await page.change(start, pair('v-model'));
    expect(await page.values()).toEqual([0, 100]);
    await page.change(() => void Object.assign(window.model, { ends: [200, 800], max: 1000 }));
    expect(await page.values()).toEqual([200, 800]);
  });
});
