import { expect, test } from 'vitest';
import { has, ifItHas } from '../../contract.js';
import {
  centreAt,
  datalist,
  expectNear,
  group,
  pageOf,
  range,
  server,
  stylesheet,
  usePage,
} from '../../harness.js';

const page = usePage();
const plain = `${range('value="20" data-range')}<output for="a"></output>`;
const marked = `${range('value="20" list="marks" data-range-snap data-range-tooltip="always"')}<output for="a"></output>${datalist([0, 20, 50, 100])}`;

async function expectShown(value, fraction = value / 100) {
  const { thumb, fill } = await page.drawn();
  expectNear(thumb, centreAt(fraction));
  expectNear(fill[1], centreAt(fraction));
  expect([await page.output(), await page.valueText()]).toEqual([`${value}`, `${value}`]);
}

test.each([
  ['value', () => ($('#a').value = 75)],
  ['valueAsNumber', () => ($('#a').valueAsNumber = 75)],
  ['stepUp', () => $('#a').stepUp(55)],
  ['the value attribute', () => $('#a').setAttribute('value', 75)],
])('follows %s by the next frame, with no event', async (_, write) => {
  await page.open(plain);
  expect(
    await page.run(`async () => { (${write})(); await nextFrame(); return $('output').value; }`),
  ).toBe('75');
  await expectShown(75);
  expect(await page.heard()).toEqual([]);
});

test('a value that is no stop moves to the nearest at once', async () => {
  await page.open(marked);
  expect(await page.run(() => (($('#a').value = 60), $('#a').value))).toBe('50');
  await expectShown(50);
  expect(await page.heard()).toEqual([]);
});

test('a value meets the bounds that the same script has just set', async () => {
  await page.open(plain);
  await page.change(() => Object.assign($('#a'), { max: 1000, value: 750 }));
  await expectShown(750, 0.75);
});

test.each(['button', ...ifItHas('`form.reset()`', 'script')])(
  'a reset by %s shows the default',
  async (how) => {
    await page.open(`<form>${marked}<p><button type="reset">Reset</button></form>`);
    await page.drag([0.2, 1]);
    if (how === 'button') await page.click('button');
    else
      expect(
        await page.run(async () => ($('form').reset(), await nextFrame(), $('output').value)),
      ).toBe('20');
    await expectShown(20);
  },
);

test.each([
  ['as the browser likes', ''],
  ['with no page cache', '<script>addEventListener("unload", () => {})</script>'],
])('Back shows input.value, %s', async (_, script) => {
  const away = server.put('/away.html', pageOf('Away'));
  await page.open(`<form>${marked}</form><a href="${away}">Away</a>${script}`);
  await page.drag([0.2, 0.5]);
  await page.driver.goto(away);
  await page.run(() => void setTimeout(() => history.back()));
  await expect
    .poll(() => page.run(() => document.readyState + $$('range-scale').length).catch(() => ''))
    .toBe('complete1');
  await page.rest();
  await expectShown((await page.values())[0]);
});

test('follows its bounds, its options and its datalist', async () => {
  await page.open(marked);
  await page.change(() => ($('#a').max = 50));
  await expectShown(20, 0.4);
  await page.change(() => ($('#a').min = 10));
  await expectShown(20, 0.25);
  await page.change(() => ($$('option')[1].value = 30));
  expect(await page.values()).toEqual([30]);
  await page.change(() => $('datalist').append(new Option('Forty', 40)));
  await page.change(() => ($('option:last-child').firstChild.data = 'XL'));
  expect(await page.texts('.range-label')).toEqual(['20', 'XL', '50']);
  await page.change(() => {
    delete $('#a').dataset.rangeSnap;
    $('#a').dataset.rangeFormat = 'currency:EUR';
    $('#a').step = 0.5;
    document.documentElement.lang = 'de';
  });
  expect(await page.output()).toBe('30,00 €');
  expect(await page.heard()).toEqual([]);
});

test.each([
  ['dialog', (inner) => `<dialog>${inner}</dialog>`, () => $('dialog').show()],
  [
    'details',
    (inner) => `<details><summary>More</summary>${inner}</details>`,
    () => ($('details').open = true),
  ],
  [
    'hidden tab',
    (inner) => `<section hidden>${inner}</section>`,
    () => ($('section').hidden = false),
  ],
])('is right once its %s is shown', async (_, wrap, show) => {
  await page.open(wrap(marked));
  await page.change(show);
  await expectShown(20);
  const { ticks } = await page.drawn();
  [0, 0.2, 0.5, 1].forEach((fraction, index) => expectNear(ticks[index], centreAt(fraction)));
});

test.runIf(has('`enhance()`'))(
  'drawn without the script, then hidden and enhanced, it has one fill when shown',
  async () => {
    await page.open(`<details open>${range('value="20"')}<output for="a"></output></details>`);
    await page.change(() => ($('details').open = false));
    await page.change(() => void Detent.enhance($('#a'), { snap: true, labels: true }));
    await page.change(() => ($('details').open = true));
    await expectShown(20);
  },
);

test('the scale hides with its input', async () => {
  await page.open(marked);
  await page.change(() => ($('#a').hidden = true));
  expect(await page.texts('.range-label')).toEqual([]);
  await page.change(() => ($('#a').hidden = false));
  await expect.poll(async () => Math.round((await page.drawn()).ticks[2] / 5)).toBe(30);
});

test('input, output and datalist may come later, and all of ours leaves with the input', async () => {
  await page.open('<div></div>');
  const parts = [
    range('value="20" list="marks" data-range'),
    '<output for="a">–</output>',
    datalist([0, 50]),
  ];
  for (const part of parts)
    await page.change((html) => $('div').insertAdjacentHTML('beforeend', html), part);
  await expectShown(20);
  expect(await page.texts('.range-label')).toEqual(['0', '50']);
  await page.change(() => (window.gone = $('#a')).remove());
  expect(await page.boxes('range-scale')).toEqual([]);
  if (!has('puts your markup back')) return;
  expect(await page.run(() => window.gone.outerHTML + $('div').innerHTML)).toBe(
    parts.join('').replace('data-range', 'data-range=""'),
  );
});

test.each([
  ['saved and restored as HTML', () => ($('div').innerHTML = `${$('div').innerHTML}`)],
  ['cloned', () => $('div').replaceWith($('div').cloneNode(true))],
  ['moved', () => document.body.append($('div'))],
])('enhanced markup that is %s has one scale and works', async (_, copy) => {
  await page.open(`<div style="display:flex">${marked}</div>`);
  const { height } = await page.box('div');
  await page.change(copy);
  await page.change(copy);
  expect(await page.run(() => [$$('.range-scale').length, $$('.range-tooltip').length])).toEqual([
    1,
    has('`tooltip`') ? 1 : 0,
  ]);
  expect((await page.box('div')).height).toBe(height);
  await page.drag([0.2, 0.55]);
  await expectShown(50);
});

test.runIf(has('`enhance()`'))(
  'destroy leaves the markup as it was found, and nothing sends an event',
  async () => {
    const options =
      'data-range-format="date" data-range-labels data-range-tooltip="always" data-range-zones="2025-02-01"';
    const body = `<main>${group(options, ['2025-01-10', '2025-03-01'], 'min="2025-01-01" max="2025-04-01" style="margin:1px"')}<input type="hidden" data-range-for="a">
    <p style="display:flex">${range('aria-valuetext="own" list="marks" data-range-unanswered data-range-readonly', 'c')}<output for="c"><b>none</b></output><input type="number" data-range-for="c">${datalist([0, 50])}</main>`;
    await page.open(body, { script: '' });
    const found = await page.run(() => $('main').innerHTML);
    await page.open(body);
    await page.change(() => ($('main').style.width = '500px'));
    await page.change(() => $$('#a, #c').forEach((input) => Detent.enhance(input).destroy()));
    expect(await page.run(() => $('main').innerHTML)).toBe(found);
    expect(
      await page.run(() => $$('input').flatMap((input) => Reflect.ownKeys(input).map(String))),
    ).toEqual([]);
    expect(await page.heard()).toEqual([]);
  },
);

test.runIf(has('`Detent.observe()`'))(
  'two shadow roots deep, ids are those of its own root',
  async () => {
    const shadow = (inner) => `<div><template shadowrootmode="open">${inner}</template></div>`;
    await page.open(
      `${shadow(shadow(`${stylesheet}<style>input{width:300px}</style>${marked}`))}<output for="a">outer</output>${datalist([1, 2])}`,
      { html: 'lang="ar-EG"' },
    );
    await page.change(() => {
      const root = $('div').shadowRoot.firstChild.shadowRoot;
      window.$ = (selector) => root.querySelector(selector);
      Detent.observe(root);
      $('#a').dataset.rangeFormat = 'number';
    });
    await page.drag([0.2, 0.55]);
    expect(await page.run(() => [$('#a').value, $('output').value])).toEqual(['50', '٥٠']);
    expect(await page.output()).toBe('outer');
  },
);

test.runIf(has('`enhance()`'))('works under a strict content security policy', async () => {
  const headers = {
    'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
  };
  await page.open(
    marked +
      group('data-range-zones="50" data-range-labels', [1, 2]).replaceAll(/"([ab]|a b)"/g, (ids) =>
        ids.toUpperCase(),
      ),
    { headers },
  );
  await page.drag([0.2, 0.55]);
  // No screenshot: taking one makes the driver add a style element.
  expect(await page.output()).toBe('50');
  await page.change(() => Detent.enhance($('#a')).destroy());
});

test.runIf(has('`curve`')).each(['min="30" max="30"', 'min="10" max="1"'])(
  '%s leaves no NaN',
  async (bounds) => {
    const options =
      'data-range-ticks data-range-labels data-range-snap data-range-tooltip="always" data-range-curve="log" data-range-zones="5" data-range-origin="3"';
    await page.open(
      `${range(`${bounds} ${options}`, 'c')}<output for="c"></output>${group(options, [1, 2], bounds)}`,
    );
    await page.drag([0, 0.5], '#c');
    await page.press('ArrowUp', 'PageUp', 'End');
    await page.drag([0, 0.5]);
    expect(await page.run(() => document.body.innerHTML)).not.toMatch(/NaN|Infinity|undefined/);
    expect(await page.heard()).toEqual([]);
  },
);

test('a `ResizeObserver` of the page on the parent gets no error from the labels', async () => {
  const observer = '<script>new ResizeObserver(() => {}).observe($("div"))</script>';
  await page.open(`<div hidden>${range('data-range-labels style="width:100%"')}</div>${observer}`);
  await page.change(() => ($('div').hidden = false));
  await page.change(() => ($('div').style.width = '200px'));
  await expect.poll(() => page.texts('.range-label')).toEqual(['0', '50', '100']);
});
