import { describe, expect, test } from 'vitest';
import { attributeOf, coreOptionNames } from '../../../src/core/slider/option-names.ts';
import { featureOptionNames } from '../../../src/features/catalog.ts';
import {
  autoScript,
  centreAt,
  datalist,
  engine,
  expectNear,
  group,
  range,
  server,
  usePage,
} from '../harness.js';
import { examples, sheetHead, sheets } from '../examples.js';
import { lite } from '../lite-page.js';
import { bundleRecipe, compilers } from '../recipes.js';
import { iPhone } from '../stand-ins.js';

const page = usePage();
const output = '<output for="a"></output>';
const stops = datalist([0, 20, 50, 100]);
const snapping = (value = 20) =>
  `${range(`value="${value}" list="marks" data-range-snap`)}${output}${stops}`;
const open = (body, options) => page.open(body, { ...lite, ...options });
const library = (path) => `<script src="/node_modules/${path}"></script>`;
const needsFullPair = (cause) => expect.stringMatching(`${cause}.*detent.css and detent.auto.js`);

async function expectAt(value) {
  await expect.poll(() => page.output().catch(() => '')).toBe(`${value}`);
  await page.rest();
  expect([await page.values(), await page.valueText()]).toEqual([[value], `${value}`]);
  expect(await page.boxes('range-scale')).toHaveLength(1);
  expectNear((await page.drawn()).thumb, centreAt(value / 100));
}

test('the fill, the thumb and the ticks are drawn at their places', async () => {
  await open(snapping(50));
  const { fill, thumb, ticks } = await page.drawn();
  expect(ticks).toHaveLength(4);
  [0, 0.2, 0.5, 1].forEach((share, index) => expectNear(ticks[index], centreAt(share)));
  expectNear(thumb, 150);
  expectNear(fill[1], 150);
});

test('the thumb follows the pointer over a legal value, and glides to it', async () => {
  await open(snapping(), { head: '<style>#a { --range-duration: 1s }</style>' });
  await page.hold([0.2, 0.68]);
  expect([await page.values(), await page.heard()]).toEqual([[50], ['input a 50']]);
  expectNear((await page.drawn()).thumb, centreAt(0.68), 2);
  await page.run(() => {
    window.places = [];
    const note = () =>
      window.places.push(Number($('#a').style.getPropertyValue('--range-position')));
    new MutationObserver(note).observe($('#a'), { attributeFilter: ['style'] });
  });
  await page.release();
  await expect.poll(() => page.run(() => window.places.at(-1))).toBe(0.5);
  expect(await page.run(() => window.places.some((at) => at > 0.5 && at < 0.67))).toBe(true);
  expect(await page.heard()).toEqual(['input a 50', 'change a 50']);
});

test('a click goes to the nearest stop, and a disabled slider stays', async () => {
  await open(snapping());
  await page.clickAt(await page.pointAt(0.9));
  await page.change(() => ($('#a').disabled = true));
  await page.clickAt(await page.pointAt(0.1));
  await page.click('.range-label');
  expect(await page.heard()).toEqual(['input a 100', 'change a 100']);
});

test('a drag that ends off a plain slider leaves it at rest', async () => {
  await open(range('data-range'));
  await page.hold([0.5, 0.7]);
  expect(await page.boxes('[data-range-dragging]')).toHaveLength(1);
  await page.slideTo([700, 400]);
  await page.release();
  await expect.poll(() => page.boxes('[data-range-dragging]')).toEqual([]);
});

test.each([
  [
    'a table cell',
    `<table width="600"><tr><td>Volume<td>${range('data-range-labels="50" style="width:100%"')}</table>`,
  ],
  ['an inline block', `<div style="display:inline-block">${range('data-range-labels="50"')}</div>`],
  [
    'a block input',
    `<div>${range('data-range-labels="50" style="display:block;margin:9px 20px"')}</div>`,
  ],
  [
    'a flex column',
    `<div style="display:flex;flex-direction:column;gap:9px"><b>Volume</b>${range('data-range-labels="50"')}</div>`,
  ],
  [
    'a flex fieldset',
    `<fieldset style="display:flex;gap:27px"><legend>Sound</legend><b>Volume</b>${range('data-range-labels="50"')}</fieldset>`,
  ],
  [
    'a row',
    `<div class="detent-row"><label for="a">Volume</label>${range('data-range-labels="50"')}</div>`,
  ],
  ['margins', `<div>${range('data-range-labels="50" style="margin:12px 0"')}</div>`],
  [
    'a height of its own',
    `<div class="detent-field">${range('data-range-labels="50" style="--range-height:60px"')}</div>`,
  ],
  [
    'options as Python prints them',
    `<div>${range('data-range-labels="50" data-range-snap="True" data-range-tooltip="False"')}</div>`,
  ],
])('it draws labels with %s', async (_, body) => {
  await open(body);
  expect([await page.texts('.range-label'), await page.warnings()]).toEqual([
    ['0', '50', '100'],
    [],
  ]);
  const [input, mark] = [await page.box('#a'), await page.box('.range-mark')];
  expectNear(mark.top, input.top + input.height / 2 + 12);
});

test('a drag stops when its input is disabled', async () => {
  await open(snapping(20));
  await page.hold([0.2, 0.5]);
  await page.run(() => ($('#a').disabled = true));
  await page.slideTo(await page.pointAt(1));
  await page.release();
  expect(await page.values()).toEqual([50]);
});

test('an input that it lets go has no stale text, and a warning that names the option', async () => {
  await open(snapping(20));
  await page.change(() => ($('#a').dataset.rangeCurve = 'log'));
  expect([await page.output(), await page.warnings()]).toEqual([
    '',
    [needsFullPair('data-range-curve')],
  ]);
});

describe('an option of the full pair', () => {
  const skipped =
    'tooltip tooltipSide preview zones secondary reach magnet wheel fine reset bigStep'.split(' ');
  const supported = 'format template minText maxText ticks labels snap'.split(' ');
  const others = [...coreOptionNames, ...featureOptionNames].filter(
    (name) => !supported.includes(name),
  );

  test('is skipped or leaves the input native, with one warning that names it', async () => {
    const attributes = others.map(attributeOf);
    await open(
      attributes.map((attribute, index) => `<p>${range(attribute, others[index])}</p>`).join(''),
    );
    await page.change(() => $$('input').forEach((input) => (input.max = 90)));
    expect(await page.warnings()).toEqual(attributes.map(needsFullPair));
    const enhanced = await page.run(() => $$('[data-range-ready]').map(({ id }) => id));
    expect(enhanced.toSorted()).toEqual(skipped.toSorted());
  });

  test.each(['data-range-tooltip=""', 'data-range-format="currency:US"'])(
    'with %s, the labels and the output work',
    async (option) => {
      await open(range(`data-range-labels="50" ${option}`) + output);
      await page.press('Tab', 'ArrowUp');
      expect([await page.texts('.range-label, output'), await page.warnings()]).toEqual([
        ['0', '50', '100', '51'],
        [expect.stringContaining(option)],
      ]);
    },
  );
});

describe('what it cannot do, it leaves alone with one warning', () => {
  test('formats and markup of the full script', async () => {
    const bodies = [
      ['data-range-format="date"', range('data-range-format="date"', 'date')],
      ['data-range-format="stars"', range('data-range-format="stars"', 'stars')],
      ['data-range-for', `${range('', 'linked')}<input type="number" data-range-for="linked">`],
      [
        'data-range-side',
        `${range('list="up"', 'above')}<datalist id="up"><option value="0" label="Low" data-range-side="above"></datalist>`,
      ],
      ['orient', range('orient="vertical"', 'standing')],
      ['data-range-group', group('class="detent-field"', [20, 80])],
    ];
    await open(`<form data-range>${bodies.map(([, body]) => body).join('<br>')}</form>`);
    await page.change(() => document.body.append('A change of the page'));
    expect(await page.warnings()).toEqual(bodies.map(([cause]) => needsFullPair(cause)));
    expect(await page.boxes('[data-range-ready], [aria-valuetext], range-scale')).toEqual([]);
    const [low, high] = await page.boxes('fieldset input');
    expect(high.top).toBeGreaterThanOrEqual(low.bottom);
  });

  // WebKitGTK has no vertical writing mode for inputs.
  test.runIf(engine !== 'webkit')(
    "labels on a slider that the page's CSS makes vertical",
    async () => {
      await open(snapping(), {
        head: '<style>#a { writing-mode: vertical-lr; width: 32px; height: 200px }</style>',
      });
      expect([await page.texts('.range-label'), await page.warnings()]).toEqual([
        [],
        [needsFullPair('vertical')],
      ]);
    },
  );

  test("the page's own words", async () => {
    await open(`${range('data-range aria-valuetext="Half"')}<output for="a">50 px</output>`);
    await page.press('Tab', 'ArrowUp');
    expect([await page.output(), await page.valueText()]).toEqual(['50 px', 'Half']);
    expect(await page.warnings()).toEqual([expect.stringMatching('50 px.*data-range-template')]);
  });
});

test('it takes only the inputs that ask, and lets one go that stops asking', async () => {
  await open(
    `<div>${snapping()}</div><p data-range="week">${range('', 'b')}<p data-range>${range('data-range="off"', 'c')}`,
  );
  expect(await page.run(() => $$('[data-range-ready]').map(({ id }) => id))).toEqual(['a']);
  await page.change(() => $('#a').setAttribute('data-range', 'off'));
  expect(await page.boxes('[data-range-ready], [aria-valuetext], range-scale')).toEqual([]);
  await page.press('Tab', 'ArrowUp');
  expect([(await page.values())[0], await page.warnings()]).toEqual([21, []]);
});

test('an output that the page writes to is its own from then on', async () => {
  await open(`${range('data-range')}<output for="a">50</output>`);
  await page.press('Tab', 'ArrowUp');
  expect(await page.output()).toBe('51');
  await page.change(() => ($('output').value = 'Saved'));
  await page.press('ArrowUp');
  expect([await page.output(), await page.warnings()]).toEqual(['Saved', []]);
});

test('an output that holds 0 is filled at once', async () => {
  await open(`${range('data-range value="30"')}<output for="a">0</output>`);
  expect(await page.output()).toBe('30');
});

test('an output that holds the default shows a value that was restored before the script ran', async () => {
  await open(
    `${range('data-range value="30"')}<output for="a">30</output><script>a.value = 80</script>`,
  );
  expect(await page.output()).toBe('80');
});

test('an output follows again once the page has put our text back', async () => {
  await open(range('data-range') + output);
  await page.change(() => ($('output').value = 'Saving'));
  await page.change(() => ($('#a').value = 50));
  await page.change(() => ($('output').value = ' 50 '));
  await page.press('Tab', 'ArrowUp');
  expect(await page.output()).toBe('51');
});

test('loaded twice, it works once', async () => {
  await open(snapping(), { script: lite.script + lite.script.replace('.js', '.js?again') });
  await page.press('Tab', 'ArrowUp');
  await expectAt(50);
  expect(await page.heard()).toEqual(['input a 50', 'change a 50']);
});

test('a slider that starts hidden has its labels once it shows', async () => {
  await open(`<div hidden>${range('data-range-labels')}</div>`);
  await page.change(() => ($('div').hidden = false));
  expect((await page.texts('.range-label')).join(' ')).toBe('0 20 40 60 80 100');
  expect(await page.warnings()).toEqual([]);
});

test('a reset button, Back and a copy of the markup leave it true', async () => {
  await open(`<form>${snapping(30)}<p><button type="reset">Reset</button></form>`);
  await page.drag([0.2, 0.6]);
  await page.click('button');
  await expectAt(20);
  await page.drag([0.2, 0.6]);
  await page.change(() => ($('form').innerHTML += ''));
  await expectAt(20);
  await open(`<form>${snapping(30)}</form>`);
  await page.drag([0.2, 0.9]);
  await open('Elsewhere');
  await page.run(() => history.back());
  await expectAt(100);
});

test.each([
  ['first', autoScript + lite.script],
  ['last', lite.script + autoScript],
])('the full script wins when it is loaded %s', async (_, script) => {
  await page.open(snapping(), { script });
  await page.press('Tab', 'ArrowUp');
  await expectAt(50);
  expect([await page.heard(), await page.warnings()]).toEqual([['input a 50', 'change a 50'], []]);
  await page.change(() => Detent.enhance($('#a'), { template: '{value}!' }));
  expect(await page.output()).toBe('50!');
});

test.each(['innerHTML', 'morph:innerHTML'])('an htmx swap by %s', async (swap) => {
  server.put('/lite-swap.html', snapping(50));
  await open(
    `<div hx-ext="morph"><button hx-get="/lite-swap.html" hx-target="main" hx-swap="${swap}">Go</button><p><main>${snapping()}</main></div>`,
    { head: library('htmx.org/dist/htmx.js') + library('idiomorph/dist/idiomorph-ext.js') },
  );
  await page.click('button');
  await expectAt(50);
  await page.drag([0.5, 0.9]);
  await expectAt(100);
});

test('under a strict content security policy', async () => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  await open(snapping(), { headers: { 'content-security-policy': policy } });
  await page.drag([0.2, 0.6]);
  expect(await page.texts('output, .range-label')).toEqual(['0', '20', '50', '100', '50']);
  expectNear((await page.boxes('.range-mark'))[2].x, (await page.box('#a')).x + 150);
});

describe('`observe`', () => {
  const script = `<script type="module">import { observe } from '/dist/lite.js'; window.observe = observe</script>`;
  const pair = (id) => `${range('data-range-labels="50"', id)}<output for="${id}"></output>`;

  test('on an element inside a shadow root follows its sliders, and no others', async () => {
    await open('<div></div>', { script });
    await page.change(
      (markup) => {
        const root = $('div').attachShadow({ mode: 'open' });
        root.innerHTML = markup;
        window.$$ = (selector) => [...root.querySelectorAll(selector)];
        window.observe(root.firstChild);
      },
      `<p>${pair('a')}</p>${pair('b')}`,
    );
    await page.press('Tab', 'ArrowUp');
    expect(await page.texts('output')).toEqual(['51', '']);
  });

  test.each([
    ['a mouse', ''],
    ['a finger', iPhone.head],
  ])('on a closed shadow root lets %s drag', async (_, head) => {
    await open('<p>Before</p><div style="padding-left:70px"></div>', { script, head });
    await page.change((markup) => {
      const root = $('div').attachShadow({ mode: 'closed' });
      root.innerHTML = `<style>input { width: 300px }</style>${markup}`;
      window.$ = (selector) => root.querySelector(selector);
      window.observe(root);
    }, snapping());
    await page.drag([0.2, 0.55]);
    expect(await page.run(() => $('output').value)).toBe('50');
  });

  test('on nested roots keeps an outer output following', async () => {
    await open(`<main><p>${pair('a')}</p>${output}</main>`, { script });
    await page.change(() => [$('main'), $('p')].forEach((root) => window.observe(root)));
    await page.change(() => ($('#a').step = 2));
    await page.press('Tab', 'ArrowUp');
    expect(await page.texts('output')).toEqual(['52', '52']);
  });

  test.runIf(engine === 'chromium')('lets removed roots be collected', async () => {
    await open('<main></main>', { script });
    await page.change((markup) => {
      window.references = Array.from({ length: 100 }, (_, index) => {
        const host = $('main').appendChild(document.createElement('div'));
        const root = index % 2 ? host.attachShadow({ mode: 'open' }) : host;
        root.innerHTML = markup.replaceAll('"a"', `"s${index}"`);
        window.observe(root);
        return new WeakRef(root);
      });
    }, pair('a'));
    await page.change(() => $('main').replaceChildren());
    async function countAlive() {
      await page.driver.playwright.requestGC();
      return page.run(() => window.references.filter((one) => one.deref()).length);
    }
    await expect.poll(countAlive).toBeLessThan(3);
  });
});

test('a change elsewhere on the page reads no slider again', async () => {
  await open(`${snapping()}<p>12:00</p>`);
  await page.change(() => {
    window.reads = 0;
    $('#a').getAttributeNames = function () {
      window.reads++;
      return Element.prototype.getAttributeNames.call(this);
    };
    $('p').firstChild.data = '12:01';
    $('p').append(document.createElement('b'));
    $('p').id = 'clock';
  });
  expect(await page.run(() => window.reads)).toBe(0);
  await page.change(() => ($('#a').max = 200));
  expect(await page.run(() => window.reads)).toBeGreaterThan(0);
});

const attributes = 'type="range" id="a" list="marks" data-range-snap=""';
test.each([
  [
    'React',
    `import { useState } from 'react';
    export default function App() {
      const [value, set] = useState(20);
      return <><input ${attributes} value={value} onChange={(event) => set(+event.target.value)} /><p><button onClick={() => set(100)}>{value}</button></p></>;
    }`,
    "import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; createRoot($('main')).render(createElement(App))",
  ],
  [
    'Vue',
    compilers.vue(`<script setup>import { ref } from 'vue'; const value = ref(20)</script>
    <template><input ${attributes} v-model.number="value"><p><button @click="value = 100">{{ value }}</button></p></template>`),
    "import { createApp } from 'vue'; Object.assign(window, { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true }); createApp(App).mount('main')",
  ],
  [
    'Svelte',
    compilers.svelte(`<script>let value = $state(20)</script>
    <input ${attributes} bind:value><p><button onclick={() => (value = 100)}>{value}</button></p>`),
    "import { mount } from 'svelte'; mount(App, { target: $('main') })",
  ],
])('a plain input that %s controls', async (name, component, mount) => {
  const entry = `import App from './recipe.jsx'; import { observe } from 'detent/lite'; observe(); ${mount}`;
  const url = server.put(`/lite-${name}.js`, await bundleRecipe(component, entry));
  await open(`<main></main>${output}${stops}`, {
    script: `<script type="module" src="${url}"></script>`,
  });
  await expectAt(20);
  await page.drag([0.2, 0.6]);
  expect(await page.texts('button, output')).toEqual(['50', '50']);
  await page.click('button');
  await expectAt(100);
  await page.focus();
  await page.press('ArrowDown');
  expect([await page.texts('button, output'), await page.warnings()]).toEqual([['50', '50'], []]);
});

test("each of the manual's examples either works, with nothing for axe, or says why not", async () => {
  const working = [];
  for (const sheet of sheets) {
    await open(sheet, {
      flat: false,
      head: `${sheetHead.replace(/<link.*>/, '')}${library('axe-core/axe.min.js')}
        <style>input[type=range] { max-width: 100% }</style>
        <script>console.warn = (_, element) => (element.closest('[data-example]').dataset.warned = '')</script>`,
    });
    const { found, violations } = await page.run(async () => {
      const supported = $$('[data-example]:not([data-warned])');
      const asking = supported.filter((one) => one.querySelector('[data-range-ready]'));
      return {
        found: asking.map((one) => ({
          example: one.dataset.example,
          silent: [...one.querySelectorAll('[data-range-ready]')]
            .flatMap((input) => [
              input.getAttribute('aria-valuetext'),
              ...$$(`output[for="${input.id}"]:not([data-range=off])`).map(({ value }) => value),
            ])
            .filter((text) => !text),
        })),
        violations: asking[0]
          ? (
              await window.axe.run(asking, { rules: { region: { enabled: false } } })
            ).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
          : [],
      };
    });
    expect([violations, found.filter(({ silent }) => silent.length)]).toEqual([[], []]);
    working.push(...found.map(({ example }) => example));
  }
  const basic = examples.filter(
    ({ where, markup }) => /^(README|docs\/start)/.test(where) && /data-range/.test(markup),
  );
  expect(working).toEqual(
    expect.arrayContaining([...basic.map(({ where }) => where), 'docs/values.md, Snapping']),
  );
});
