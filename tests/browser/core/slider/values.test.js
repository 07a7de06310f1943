// The value that a slider holds and submits stays correct when the page changes.
import { describe, expect, test } from 'vitest';
import { autoScript, group, range, usePage } from '../../harness.js';

const page = usePage();
const output = '<output for="a"></output>';
const module = (code) => `<script type="module">${code}</script>`;

test.each([
  'elements children matches closest host',
  'parentNode parentElement firstElementChild querySelectorAll getAttribute getRootNode',
  'addEventListener removeEventListener localName id style dir lang',
])('a form works with controls named %s', async (names) => {
  const controls = names.replace(/\w+/g, '<input type="hidden" name="$&">');
  await page.open(
    `<main></main><template><form data-range lang="en" dir="ltr" style="display:flex">${controls}${range('value="20" data-range-labels')}${output}${range('data-range-unanswered', 'b')}</form></template>`,
  );
  await page.change(() => $('main').append($('template').content));
  expect(await page.formData()).not.toHaveProperty('b');
  await page.drag([0.2, 0.7]);
  await page.focus('#b');
  await page.press('ArrowUp');
  expect([await page.output(), (await page.formData()).b]).toEqual(['70', '51']);
  const afterReset = await page.run(
    () => ($('form').reset(), [$('output').value, new FormData($('form')).has('b')]),
  );
  expect(afterReset).toEqual(['20', false]);
  await page.change(() => $('form').setAttribute('lang', 'fa'));
  expect(await page.output()).toBe('۲۰');
  await page.change(() => $('form').remove());
});

test('a reset event that a script has made resets nothing', async () => {
  await page.open(`<form>${range('data-range-unanswered')}${output}</form>`);
  await page.press('Tab', 'End');
  await page.change(() => $('form').dispatchEvent(new Event('reset', { bubbles: true })));
  expect([await page.output(), await page.formData()]).toEqual(['100', { a: '100' }]);
});

test('a new lang refreshes only the sliders inside it, also in a shadow root', async () => {
  await page.open(`${range('data-range-format="count"')}<p></p><div></div>`);
  await page.change(
    (html) => {
      window.calls = 0;
      Detent.defineFormat('count', () => String(++window.calls));
      $('div').attachShadow({ mode: 'open' }).innerHTML = html;
      Detent.observe($('div').shadowRoot);
    },
    range('data-range') + output,
  );
  const before = await page.run(() => window.calls);
  await page.change(() => ($('p').lang = $('div').lang = 'fa'));
  expect(await page.run(() => [window.calls, $('div').shadowRoot.lastChild.value])).toEqual([
    before,
    '۵۰',
  ]);
});

describe('two copies of Detent', () => {
  test("the auto script's sliders take a module's format and options", async () => {
    await page.open(range('data-range') + output + range('data-range-format="stars"', 'b'), {
      script:
        autoScript +
        module(`import { defineFormat, enhance } from '/dist/index.js';
          defineFormat('stars', (value) => value + '*');
          enhance($('#a'), { format: 'stars', curve: 'pow:2' });`),
    });
    expect([await page.output(), await page.valueText('#b'), await page.warnings()]).toEqual([
      '50*',
      '50*',
      [],
    ]);
  });

  test('a chart waits for the lazy script to fetch the curve', async () => {
    const chart = `import { histogram } from '/dist/charts.js';
      histogram($('main'), { slider: $('#a'), values: [1, 10, 100] });`;
    await page.open(
      `<main></main>${range('min="1" max="100" value="10" data-range-curve="log"')}`,
      {
        script: `<script type="module" src="/dist/detent.lazy.js"></script>${module(chart)}`,
      },
    );
    await expect.poll(async () => (await page.boxes('.range-bar')).length).toBeGreaterThan(0);
    const position = await page.run(() => $('#a').style.getPropertyValue('--range-position'));
    expect([Number(position).toFixed(2), await page.warnings()]).toEqual(['0.50', []]);
  });
});

describe('markup that needs a feature which is not in use', () => {
  const observing = (more = '') => ({
    script: module(`import { enhance, observe, use } from '/dist/index.js';
      import { features } from '/dist/all.js';
      window.enhance = enhance; observe(); ${more}`),
  });
  const cases = [
    ['groups', group('data-range-gap="5"', [20, 80])],
    ['fields', `${range('data-range')}<input type="number" data-range-for="a">`],
    [
      'buttons',
      `${range('data-range')}<button data-range-for="a" data-range-action="up"></button>`,
    ],
    ['time', range('data-range-format="time" value="09:00" step="15min"')],
    ['curves', range('data-range-curve="log"') + range('data-range-curve="log"', 'b')],
  ];

  test.each(cases)('gets one warning that names detent/%s', async (name, body) => {
    await page.open(body, observing());
    expect(await page.warnings()).toEqual([
      expect.stringContaining(`import { ${name} } from 'detent/${name}'`),
    ]);
  });

  test('gets none if the script goes on to use it', async () => {
    await page.open(cases[0][1], observing('use(...features)'));
    expect([await page.output(), await page.warnings()]).toEqual(['20–80', []]);
  });

  test('throws the same advice for a script option', async () => {
    await page.open(range(), observing());
    const message = await page.run(() =>
      Promise.resolve()
        .then(() => window.enhance($('#a'), { wheel: true }))
        .catch(String),
    );
    expect(message).toMatch(/^TypeError.*'detent\/wheel'/);
  });
});
