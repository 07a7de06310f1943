import { describe, expect, test } from 'vitest';
import {
  autoScript,
  centreAt,
  datalist,
  expectNear,
  group,
  pageOf,
  range,
  server,
  usePage,
} from '../harness.js';

const page = usePage();
const slider = (value) =>
  `${range(`value="${value}" list="marks" data-range-snap data-range-tooltip="always"`)}<output for="a"></output>${datalist([0, 20, 50, 100])}<span>After</span>`;
const script = (path, type = 'text/javascript') =>
  `<script type="${type}" src="/node_modules/${path}"></script>`;

async function expectWorking(value) {
  await expect
    .poll(() => page.texts('output, .range-tooltip').catch(() => []))
    .toEqual([`${value}`, `${value}`]);
  await page.rest();
  expect(await page.boxes('.range-scale')).toHaveLength(1);
  const { fill, ticks } = await page.drawn();
  expectNear(fill[1], centreAt(value / 100));
  expectNear(ticks[2], 150);
  await page.drag([value / 100, 0.9]);
  expect([await page.output(), await page.valueText()]).toEqual(['100', '100']);
}

test('Vue: v-model in both directions', async () => {
  const markup = slider(0).replace('value="0" list', 'v-model.number="level" list');
  await page.open('<div id="app"></div>', { head: script('vue/dist/vue.global.js') });
  await page.change(
    (template) =>
      void (window.app = window.Vue.createApp({ template, data: () => ({ level: 20 }) }).mount(
        '#app',
      )),
    markup,
  );
  await expectWorking(20);
  expect(await page.run(() => window.app.level)).toBe(100);
  await page.change(() => (window.app.level = 50));
  await expectWorking(50);
});

describe('htmx', () => {
  const head = script('htmx.org/dist/htmx.js') + script('idiomorph/dist/idiomorph-ext.js');
  server.put('/fifty.html', slider(50));
  server.put('/text.html', 'Elsewhere');

  test.each(['innerHTML', 'morph:innerHTML'])('a swap by %s', async (swap) => {
    await page.open(
      `<div hx-ext="morph"><button hx-get="/fifty.html" hx-target="main" hx-swap="${swap}">Go</button><p><main>${slider(20)}</main></div>`,
      { head },
    );
    await page.click('button');
    await expectWorking(50);
  });

  test('Back, from its history', async () => {
    await page.open(
      `<button hx-get="/text.html" hx-target="main" hx-push-url="true">Go</button><p><main>${slider(20)}</main>`,
      { head },
    );
    await page.click('button');
    await expect.poll(() => page.texts('main')).toEqual(['Elsewhere']);
    await page.run(() => history.back());
    await expectWorking(20);
  });

  test('a post has the real values and no unanswered question', async () => {
    await page.open(
      `<form hx-post="/sent">${group('data-range-curve="log"', [10, 100], 'min="1"')}${range('data-range-unanswered', 'c')}<button>Send</button></form>`,
      { head },
    );
    await page.click('button');
    await expect
      .poll(() => server.posts.at(-1))
      .toEqual([
        ['a', '10'],
        ['b', '100'],
      ]);
  });
});

describe('Turbo', () => {
  const head = `${script('@hotwired/turbo/dist/turbo.es2017-umd.js')}<meta name="turbo-refresh-method" content="morph">`;
  const put = (path, body) => server.put(path, pageOf(body, { head, script: autoScript }));

  test('a visit, and Back from its cache', async () => {
    put('/second.html', slider(50));
    await page.visit(put('/first.html', `<p><a href="/second.html">Go</a></p>${slider(20)}`));
    await page.click('a');
    await expectWorking(50);
    await page.run(() => history.back());
    await expectWorking(20);
  });

  test('a refresh that morphs the page', async () => {
    await page.visit(put('/morphed.html', `<div style="display:flex">${slider(20)}</div>`));
    put('/morphed.html', `<div style="display:flex">${slider(50)}</div>`);
    await page.run(() => {
      window.input = $('#a');
      window.Turbo.visit(location.href, { action: 'replace' });
    });
    await expectWorking(50);
    expect(await page.run(() => window.input === $('#a'))).toBe(true);
  });
});
