// The sixth rule, for what is held and submitted.
import { describe, expect, test } from 'vitest';
import { autoScript, engine, group, range, usePage } from '../../harness.js';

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

test('a step under a second keeps a value between seconds, through a refresh and a reset', async () => {
  await page.open(
    `<form>${range('min="0" step="500ms" value="10.5" data-range-format="duration"')}</form>`,
  );
  expect(await page.values()).toEqual([10.5]);
  await page.press('Tab', 'ArrowUp', 'ArrowUp');
  await page.change(() => ($('#a').max = 60));
  expect(await page.values()).toEqual([11.5]);
  await page.change(() => $('form').reset());
  expect(await page.values()).toEqual([10.5]);
});

describe('a thumb that joins a group', () => {
  const append = (html) => $('fieldset').insertAdjacentHTML('beforeend', html);

  test('out of order gets a warning that names the order', async () => {
    await page.open(group('', [20, 80]));
    await page.change(append, range('value="30"', 'c'));
    expect(await page.warnings()).toEqual([expect.stringMatching(/value="30".*rising order/)]);
  });

  test.each([
    ['data-range-drag-span', 0.3],
    ['data-range-swap', 0.2],
  ])('during a drag with %s ends that drag', async (option, from) => {
    await page.open(group(option, [20, 40]));
    await page.hold([from, from + 0.1]);
    await page.change(append, range('value="90"', 'c'));
    const values = await page.values();
    await page.slideTo(await page.pointAt(0.7));
    await page.release();
    expect([values[0], await page.values(), await page.warnings()]).toEqual([30, values, []]);
  });
});

test.each([
  ['data-range-swap', 0.2, 0.3, [40, 300]],
  ['data-range-drag-span', 0.3, 0.6, [500, 520]],
])('a drag with %s goes on along a track that grows', async (option, from, to, values) => {
  await page.open(group(option, [20, 40]));
  await page.hold([from, from + 0.05]);
  await page.change(() => $$('input').forEach((input) => (input.max = 1000)));
  await page.slideTo(await page.pointAt(to));
  await page.release();
  expect(await page.values()).toEqual(values);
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

test.runIf(engine === 'webkit')(
  'a datetime has no step attribute for VoiceOver to stick on, and still moves by minutes',
  async () => {
    const hour = 'min="2025-03-29T09:00" max="2025-03-29T10:00" data-range-format="datetime"';
    await page.open(range(hour) + output);
    await page.press('Tab', 'ArrowUp');
    expect(await page.output()).toMatch(/9:31/);
    expect(await page.run(() => $('#a').hasAttribute('step'))).toBe(false);
  },
);
