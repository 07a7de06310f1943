// The events that a linked input dispatches, and what a page's script may do to one.
import { describe, expect, test } from 'vitest';
import { datalist, group, range, server, usePage } from '../../harness.js';
import { bundleRecipe, compilers } from '../../recipes.js';

const page = usePage();
const linked = (type, more = '', id = 'a') =>
  `<input type="${type}" id="for-${id}" name="for-${id}" data-range-for="${id}" ${more}>`;
const open = (body) =>
  page.open(`<form data-range onsubmit="return false"><p>${body}</p><button>Send</button></form>`);
const texts = () => page.run(() => $$('[data-range-for]').map(({ value }) => value));
async function type(selector, text, ...then) {
  await page.click(selector);
  await page.press('Control+a', ...text, ...then);
}

describe('its `change`', () => {
  const saving = `onchange="heard.push('saved ' + value)"`;

  test.each([
    ['500', 'Tab', '100'],
    ['500', 'Enter', '100'],
    ['42', 'Tab', '40'],
    ['3', 'Enter', '10'],
    ['70', 'Tab', '70'],
    ['70', 'Enter', '70'],
  ])('comes once after %s and %s, with %s', async (text, key, saved) => {
    await open(range('min="10" step="5" value="50"') + linked('number', saving));
    await type('#for-a', text, key);
    await page.click('button');
    expect([await page.heard('saved'), await page.heard('change')]).toEqual([
      [`saved ${saved}`],
      [`change a ${saved}`],
    ]);
  });

  test('of each end of a pair has the text that stays', async () => {
    await page.open(
      `${group('', [20, 80], 'max="500"')}${linked('number', saving)}${linked('number', saving, 'b')}<button></button>`,
    );
    await type('#for-a', '150', 'Tab', ...'999', 'Tab');
    expect((await page.heard('saved')).sort()).toEqual(['saved 150', 'saved 500']);
  });
});

test('it sends an `input` that does not bubble when a person moves its slider, and not for a script', async () => {
  const model = `oninput="heard.push('model ' + value)"`;
  await open(
    range('list="marks" value="M" data-range-choices') +
      datalist(['S', 'M', 'L']) +
      linked('hidden', model),
  );
  await page.run(() => void ($('form').oninput = ({ target }) => heard.push(`form ${target.id}`)));
  await page.change(() => ($('#a').value = 'S'));
  await page.press('Tab', 'End');
  expect([await page.heard('model'), await page.heard('form')]).toEqual([['model L'], ['form a']]);
});

test.each([
  ['a key on the slider', () => page.press('Tab', 'ArrowUp'), 1, 51],
  ['a drag', () => page.drag([0.7]), 1, 70],
  ['a typed digit', () => type('#for-a', '7', 'Enter'), 1, 7],
])(
  'a listener that forwards its `input` to the slider ends at once: %s',
  async (_, act, calls, value) => {
    const forwarding = `oninput="heard.push('forwarded'); $('#a').dispatchEvent(new Event('input', { bubbles: true }))"`;
    await open(range() + linked('number', forwarding));
    await act();
    expect([(await page.heard('forwarded')).length, await page.values()]).toEqual([calls, [value]]);
  },
);

describe("a page's write to it during a move", () => {
  test("is ignored from the slider's own listener", async () => {
    const rounding = `oninput="$('#for-a').value = Math.round(value)"`;
    await open(range(`step="0.1" value="2" ${rounding}`) + linked('number'));
    await page.press('Tab', 'ArrowUp', 'ArrowUp', 'ArrowUp');
    expect([await page.values(), await texts()]).toEqual([[2.3], ['2.3']]);
  });

  describe.each([
    ['number', ''],
    ['hidden', ''],
    ['text', 'data-range-snap="step"'],
  ])('counts from a listener on the form: %s %s', (kind, options) => {
    test.each([
      ['a drag', () => page.drag([0.58, 0.7, 0.9])],
      ['keys', () => page.press('Tab', ...Array(4).fill('ArrowUp'))],
    ])('with %s', async (_, act) => {
      await open(range(`value="58" ${options}`) + linked(kind));
      await page.run(() => {
        $('form').oninput = () => void ($('#for-a').value > 60 && ($('#for-a').value = 60));
      });
      await act();
      await page.rest();
      expect([await page.formData(), (await page.heard('change')).at(-1)]).toEqual([
        { a: '60', 'for-a': '60' },
        'change a 60',
      ]);
    });
  });

  test.each([
    ['rounds it', 'step="0.1" value="2"', 'number', 'Math.round(a.value)', 2.3],
    [
      'copies it into a formatted box',
      'max="1" step="0.1" value="0.2" data-range-format="percent"',
      'text',
      'a.value',
      0.5,
    ],
    [
      'caps what the input holds',
      'step="0.1" value="59.9"',
      'number',
      'Math.min(60, box.value)',
      60,
    ],
    ["caps the slider's value", 'value="59"', 'hidden', 'Math.min(60, a.value)', 60],
  ])('from a form that %s leaves the right value', async (_, options, kind, written, value) => {
    await page.open(
      `<form data-range oninput="box.value = ${written}">${range(options)}<input type="${kind}" id="box" data-range-for="a"></form>`,
    );
    await page.press('Tab', 'ArrowUp', 'ArrowUp', 'ArrowUp');
    expect(await page.values()).toEqual([value]);
  });

  test('from a form that caps what is being typed moves the slider at once', async () => {
    await page.open(
      `<form data-range oninput="if (box.value > 8) box.value = 8">${range('value="2"')}<input type="number" id="box" data-range-for="a"></form>`,
    );
    await type('#box', '11');
    expect([await page.values(), await texts()]).toEqual([[8], ['8']]);
  });

  test('is ignored from its own listener', async () => {
    const rounding = 'oninput="value = Math.round(value)"';
    await open(range('step="0.1" value="2"') + linked('number', rounding));
    await page.press('Tab', 'ArrowUp', 'ArrowUp', 'ArrowUp');
    expect(await page.values()).toEqual([2.3]);
  });

  const mountVue =
    "import { createApp } from 'vue'; Object.assign(window, { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true }); createApp(App).mount('main')";
  const vueForm = (model) =>
    compilers.vue(`<script setup>import { ref } from 'vue'; const box = ref(20); const edits = ref(0)</script>
    <template><form @input="edits++"><input ${slider}><input ${box} ${model}>{{ edits }}</form></template>`);
  const slider = 'type="range" id="a" data-range=""';
  const box = 'type="number" data-range-for="a"';

  test.each([
    ['Vue', vueForm('v-model="box"'), mountVue],
    ['Vue, with a lazy model', vueForm('v-model.lazy="box"'), mountVue],
    ['Vue, with a bound value', vueForm(':value="box"'), mountVue],
    [
      'Svelte',
      compilers.svelte(`<script>let box = $state(20)</script>
      <input ${slider} oninput={({ target }) => (box = 10 * Math.round(target.value / 10))}><input ${box} bind:value={box}>`),
      "import { mount } from 'svelte'; mount(App, { target: $('main') })",
    ],
    [
      'React',
      `import { useState } from 'react';
      export default function App() {
        const [box, setBox] = useState(20);
        const [live, setLive] = useState(20);
        return <><input ${slider} value={live} onChange={(event) => setLive(event.target.value)} />
          <input ${box} value={box} onChange={(event) => setBox(event.target.value)} /></>;
      }`,
      "import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; createRoot($('main')).render(createElement(App))",
    ],
  ])('does not hold the slider back when %s renders', async (name, component, mount) => {
    const code = await bundleRecipe(component, `import App from './recipe.jsx'; ${mount}`);
    const url = server.put(`/linked-${name.replace(/\W/g, '')}.js`, code);
    await page.open(`<main></main><script type="module" src="${url}"></script>`);
    await expect.poll(() => page.boxes('[data-range-ready]')).toHaveLength(1);
    await page.change(() => ($('#a').value = 20));
    await page.press('Tab', 'ArrowUp', 'ArrowUp', 'ArrowUp');
    expect(await page.values()).toEqual([23]);
  });
});

describe.each(['number', 'hidden'])('a linked %s input', (kind) => {
  const replacements = {
    'by markup': () => ($('#a').outerHTML = '<input type="range" id="a" name="a" value="35">'),
    'and enhanced at once': () => {
      $('#a').outerHTML = '<input type="range" id="a" name="a" value="35">';
      Detent.enhance($('#a'));
    },
    'after a destroy, as React does for a new key': () => {
      Detent.enhance($('#a')).destroy();
      $('#a').outerHTML = '<input type="range" id="a" name="a" value="35">';
    },
  };

  test.each(Object.keys(replacements))('follows a slider that is replaced %s', async (how) => {
    await open(range('value="20"') + linked(kind, 'value="30"'));
    await page.drag([0.92]);
    await page.change(replacements[how]);
    expect(await page.formData()).toEqual({ a: '35', 'for-a': '35' });
    await page.drag([0.7]);
    expect(await page.formData()).toEqual({ a: '70', 'for-a': '70' });
  });

  test('does not bring our text into a copy', async () => {
    await open(range('value="20"') + linked(kind));
    await page.drag([0.92]);
    await page.change(() => {
      const copy = $('p').cloneNode(true);
      copy.firstChild.value = copy.firstChild.defaultValue = 35;
      $('p').replaceWith(copy);
    });
    expect(await page.formData()).toEqual({ a: '35', 'for-a': '35' });
  });
});

test("a new slider takes the page's new value in a hidden input", async () => {
  await open(range('value="20"') + linked('hidden'));
  await page.change(() => {
    $('#a').outerHTML = '<input type="range" id="a" name="a" value="35">';
    $('#for-a').setAttribute('value', '60');
  });
  expect(await page.formData()).toEqual({ a: '60', 'for-a': '60' });
});

test.each(['0', '11'])('a hidden %s, outside the bounds, is no answer', async (text) => {
  await open(range('min="1" max="10" data-range-unanswered') + linked('hidden', `value="${text}"`));
  expect([await page.formData(), await page.warnings()]).toEqual([
    { 'for-a': '' },
    [expect.stringContaining(`value="${text}"`)],
  ]);
});

test("a copy of a disabled slider's linked input takes typing once it is enabled, within the copy's bounds", async () => {
  await open(range('disabled') + linked('number'));
  await page.change(() => {
    $('p').innerHTML = $('p').innerHTML.replace('disabled=""', 'max="500"');
  });
  await type('#for-a', '300', 'Enter');
  expect([await page.values(), await texts()]).toEqual([[300], ['300']]);
  expect(await page.run(() => [$('#for-a').ariaDisabled, $('form').checkValidity()])).toEqual([
    null,
    true,
  ]);
});

test("a linked input's own `readonly` stays in a copy", async () => {
  await open(range('disabled') + linked('number', 'readonly'));
  await page.change(() => ($('p').innerHTML = $('p').innerHTML.replace('disabled=""', '')));
  expect(await page.run(() => $('#for-a').readOnly)).toBe(true);
});

test("a slider with no value of its own keeps the page's through a copy", async () => {
  await open(range() + linked('hidden', 'value="30"'));
  await page.change(() => ($('p').innerHTML += 'More'));
  expect(await page.formData()).toEqual({ a: '30', 'for-a': '30' });
});

describe('in Vue', () => {
  const mount = (template, data) =>
    page.open(
      `<form data-range>${template}<button type="button">{{ $data }}</button></form>
      <script>window.app = Vue.createApp({ data: () => (${JSON.stringify(data)}) }).mount('form')</script>`,
      { head: '<script src="/node_modules/vue/dist/vue.global.prod.js"></script>' },
    );
  const state = () => page.run(() => ({ ...window.app.$data }));

  test('a render for its `input` does not hold a controlled slider back', async () => {
    await mount(range('v-model.number="slider"') + linked('number', 'v-model="box"'), {
      slider: 20,
      box: 20,
    });
    await page.press('Tab', 'ArrowUp', 'ArrowUp');
    expect([await page.values(), await state()]).toEqual([[22], { slider: 22, box: 22 }]);
  });

  test('lazy models get both ends of a pair', async () => {
    const boxes =
      linked('number', 'v-model.lazy="low"') + linked('number', 'v-model.lazy="high"', 'b');
    await mount(group('', [20, 60]) + boxes, { low: 20, high: 60 });
    await type('#for-a', '70', 'Tab', ...'900', 'Tab');
    expect([await page.values(), await state()]).toEqual([[70, 100], { low: 70, high: 100 }]);
  });
});

describe('a linked field', () => {
  const field = (attributes = '') =>
    `<input id="field" type="number" data-range-for="a" ${attributes}>`;
  const state = () => page.run(() => [$('#a').value, $('#field').value]);

  test('that is emptied digit by digit gets its number back', async () => {
    await page.open(range('max="1000" value="800" data-range') + field());
    await page.press('Tab', 'Tab', 'End', 'Backspace', 'Backspace', 'Backspace', 'Shift+Tab');
    expect([await state(), await page.heard('change')]).toEqual([['800', '800'], []]);
  });

  test.each([
    ['750', 750],
    ['753', 750],
  ])('that shares a v-model with its slider can have %s typed', async (typed, value) => {
    const model = 'v-model.number="level"';
    const head = '<script src="/node_modules/vue/dist/vue.global.js"></script>';
    await page.open('<main></main>', { head });
    await page.change(
      (template) =>
        void (window.app = window.Vue.createApp({ template, data: () => ({ level: 20 }) }).mount(
          'main',
        )),
      range(`max="2000" step="10" data-range ${model}`) + field(model),
    );
    await page.run(() => ($('#field').focus(), $('#field').select()));
    await page.press(...typed);
    expect(await state()).toEqual([`${value}`, typed]);
    await page.press('Shift+Tab');
    expect([await state(), await page.run(() => window.app.level)]).toEqual([
      [`${value}`, `${value}`],
      value,
    ]);
  });
});
