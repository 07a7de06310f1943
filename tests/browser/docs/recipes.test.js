// The manual's recipes, run as they are printed.
import { expect, inject, test } from 'vitest';
import { built } from '../../built.js';
import { bundleTailwind } from '../bundles.js';
import { engine, expectNear, range, server, usePage } from '../harness.js';
import { is } from '../picture.js';
import { bundleRecipe, compilers, recipeUnder } from '../recipes.js';

const page = usePage();

async function openApp(recipe, entry) {
  const url = server.put(
    '/recipe.js',
    await bundleRecipe(recipe, `import Recipe from './recipe.jsx'; ${entry}`),
  );
  await page.open('<form><main></main></form>', {
    head: '<script>__VUE_OPTIONS_API__ = __VUE_PROD_DEVTOOLS__ = __VUE_PROD_HYDRATION_MISMATCH_DETAILS__ = false</script>',
    script: `<script type="module" src="${url}"></script>`,
  });
  await expect.poll(async () => (await page.boxes('[data-range-ready]')).length).toBeGreaterThan(0);
}

const openInVue = (heading, first) =>
  openApp(
    compilers.vue(recipeUnder('frameworks', heading), false),
    `import { createApp, h, ref } from 'vue';
    const model = (window.model = ref(${JSON.stringify(first)}));
    createApp(() => h(Recipe, { modelValue: model.value, 'onUpdate:modelValue': (next) => (model.value = next) })).mount('main');`,
  );
const model = () => page.run(() => window.model.value);
const setModel = (value) => page.change((next) => void (window.model.value = next), value);

test('two thumbs in a Vue component keep both ends in a span drag', async () => {
  await openInVue('Two thumbs in a Vue component', [20, 40]);
  await page.drag([0.3, 0.8], 'input');
  expect([await model(), await page.values()]).toEqual([
    [70, 90],
    [70, 90],
  ]);
  await setModel([5, 10]);
  expect([await page.values(), await page.warnings()]).toEqual([[5, 10], []]);
});

test('a question in a model is answered and cleared by the person and by code', async () => {
  await openInVue('An unanswered question in Vue', null);
  const state = async () => [await model(), await page.output(), await page.formData()];
  expect(await state()).toEqual([null, 'No answer', {}]);
  await setModel(8);
  expect(await state()).toEqual([8, '8', { mood: '8' }]);
  await setModel(null);
  expect(await state()).toEqual([null, 'No answer', {}]);
  await page.drag([0.5, 0.2], 'input');
  expect([await state(), await page.warnings()]).toEqual([[2, '2', { mood: '2' }], []]);
});

test('a linked input in React follows the state, and sets it', async () => {
  await openApp(
    recipeUnder('react', 'Linked inputs'),
    `import { createElement as h, useState } from 'react'; import { createRoot } from 'react-dom/client';
    function App() {
      const [value, onValueChange] = useState(120);
      window.model = { get value() { return value; }, set value(next) { onValueChange(next); } };
      return h(Recipe, { value, onValueChange });
    }
    createRoot($('main')).render(h(App));`,
  );
  const state = async () => [
    await model(),
    ...(await page.values()),
    await page.run(() => $('[type=number]').valueAsNumber),
  ];
  await page.run(() => ($('[type=number]').focus(), $('[type=number]').select()));
  await page.press('3', '0', '5', 'Shift+Tab');
  expect(await state()).toEqual([305, 305, 305]);
  await setModel(7);
  expect([await state(), await page.warnings()]).toEqual([[7, 7, 7], []]);
});

test.each([
  ['a choice', 'list="sizes" value="M" data-range-choices', 'hidden', 'M', 'L'],
  [
    'a date',
    'min="2027-03-01" max="2027-04-01" value="2027-03-09" data-range-format="date"',
    'date',
    '2027-03-09',
    '2027-03-10',
  ],
])(
  "Svelte's bind:value on the linked input of %s follows the slider",
  async (_, options, type, first, next) => {
    const component = `<script>let model = $state('${first}')</script>${range(options)}
    <datalist id="sizes"><option>S</option><option>M</option><option>L</option></datalist>
    <input type="${type}" data-range-for="a" bind:value={model}><b>{model}</b>`;
    await openApp(
      compilers.svelte(component, false),
      `import { mount } from 'svelte'; import 'detent/auto'; mount(Recipe, { target: $('main') });`,
    );
    await page.focus();
    await page.press('ArrowUp');
    await expect.poll(() => page.texts('b')).toEqual([next]);
  },
);

test("Tailwind with shadcn's variables themes a slider, in dark mode too", async () => {
  const source = recipeUnder('styling', 'Tailwind and shadcn').replace(
    "'tailwindcss'",
    '$& source(none)',
  );
  const theme =
    ':root{--primary:#00f;--background:#ff0;--muted:#0f0}.dark{--primary:#f0f;--background:#000}';
  const css = await bundleTailwind(
    `${source.replace('detent/style.css', await built('detent.css'))} @source inline("h-20"); ${theme}`,
  );
  await page.open(`${range('class="h-20"')}<p class="dark">${range('', 'b')}</p>`, {
    css: `<link rel="stylesheet" href="${server.put('/shadcn.css', css)}">`,
    flat: false,
  });
  const colours = async (selector) => {
    const { pixel } = await page.drawn(selector);
    return [pixel(40, 0).join(), pixel(150, 0).join()];
  };
  expect([await colours('#a'), await colours('#b')]).toEqual([
    ['0,0,255', '255,255,0'],
    ['255,0,255', '0,0,0'],
  ]);
  expect((await page.box('#a')).height).toBe(80);
  // shadcn's rail is 6 px thick, and its thumb is 16 px with a border of 1 px.
  const [picture, box] = [await page.picture(), await page.box('#a')];
  expect(picture.extent(is.track, box, 0).height).toBe(6);
  expectNear(
    picture.extent(([red, green, blue]) => red + green > 400 && blue < 100, box, 0).width,
    14,
    1,
  );
});

// WebKitGTK, and any browser behind `WEBDRIVER_URL`, is driven by WebDriver and not by Playwright.
test.skipIf(engine === 'webkit' || inject('remote'))(
  'Playwright sets both ends of a group, in either direction',
  async () => {
    const { setPrice } = await import(
      `data:text/javascript,${encodeURIComponent(recipeUnder('frameworks', 'Playwright'))}`
    );
    await page.open(recipeUnder('values', 'Two or more thumbs'));
    for (const ends of [
      [85, 100],
      [0, 10],
    ]) {
      await setPrice(page.driver.playwright, ...ends);
      expect(await page.values()).toEqual(ends);
    }
  },
);
