import { expect, test } from 'vitest';
import { has, ifItHas } from '../../contract.js';
import { autoScript, datalist, group, range, usePage } from '../../harness.js';

const page = usePage();
const dates = 'data-range-format="date" min="2025-01-01"';
const many = (count) => Array.from({ length: count }, (_, index) => index);

test.each([
  ['data-range-snap="yes"'],
  ['data-range-snapp=""'],
  ['data-range-constructor="x"'],
  ['data-range-format="currency:euros"'],
  ['data-range-format="currency:US"'],
  ['data-range-format="currency"'],
  ['data-range-format="{style"'],
  ['data-range-magnet="-3"'],
  ['data-range-reach="1 2 3"'],
  ['data-range-zones="1,5 x"'],
  ['data-range-secondary="1,5"'],
  ['data-range-secondary="0 soon"'],
  ['data-range-big-step="15min"'],
  ['data-range-ticks="0.001"'],
  ['data-range-labels="x"'],
  ['max="1,5"'],
  ['min="0,5"'],
  ['min=" 5"'],
  ['step="0"'],
  ['value="ten"'],
  ['list="nothing"'],
  ['lang="en_US"'],
  ['lang="en_US"', 'max="5000" data-range-labels'],
  ...ifItHas(
    'stays a native slider',
    ['data-range-format="nosuch"'],
    ['data-range-origin="middle"'],
    ['data-range-labels="P1M"', `${dates} max="2025-02-01"`],
    ['data-range-render-mark=""'],
    ['data-range-curve="pow:0"'],
    ['data-range-curve="marks"'],
    ['data-range-curve="log"', 'min="-5"'],
    ['data-range-now=""'],
    ['data-range-time-zone="Mars/Olympus"'],
    ['max="2025-02-30"', dates],
    ['max="03/04/2025"', dates],
    ['value="tomorrow"', `${dates} max="2025-02-01"`],
    ['step="7"', `${dates} max="2025-02-01"`],
  ),
])('%s gives one warning and a slider that works', async (fault, rest = '') => {
  await page.open(`${range(`data-range ${fault} ${rest}`)}<output for="a"></output>`);
  // This makes either script read the markup again.
  await page.change(() => ($('#a').dataset.range = 'true'));
  const [warning, ...others] = await page.run(() => warnings);
  expect(others).toEqual([]);
  expect(warning).toEqual({
    text: expect.stringContaining(`detent: ${fault}: `),
    element: 'input',
  });
  const before = await page.output();
  await page.press('Tab', 'ArrowUp');
  expect(await page.output()).not.toBe(before);
});

test.each([
  ['1000 marks', range('max="5000" list="marks" data-range') + datalist(many(1001))],
  ['value="7"', range('step="10" list="marks" data-range') + datalist([7, 10])],
  [
    'value="1,000"',
    range('max="2000" value="0" list="marks" data-range-snap') + datalist([0, '1,000', 2000]),
  ],
  ['id="a"', range('data-range') + range('data-range')],
  ...ifItHas(
    'stays a native slider',
    ['data-range-gap="150"', group('data-range-gap="150"', [20, 80])],
    ['data-range-max-gap="5"', group('data-range-gap="10" data-range-max-gap="5"', [20, 80])],
    ['2 to 64', `<div data-range-group>${range()}${'<input type="range">'.repeat(64)}</div>`],
    ['data-range-for="b"', `${range('data-range')}<input type="number" data-range-for="b">`],
    ['type="email"', `${range('data-range')}<input type="email" data-range-for="a">`],
  ),
])('one warning names %s', async (cause, body) => {
  await page.open(body);
  expect(await page.warnings()).toEqual([expect.stringContaining(cause)]);
  await page.press('Tab', 'ArrowUp');
  expect(await page.heard('change')).toHaveLength(1);
});

const untidy = `<INPUT TYPE="RANGE" ID="price[0].max" LIST="a.b[1]" VALUE="20" DATA-RANGE-SNAP=" True " data-range-tooltip=" ALWAYS " data-range-vertical="false">
  <OUTPUT FOR=" price[0].max "></OUTPUT><DATALIST ID="a.b[1]"><OPTION VALUE="90"> High <OPTION VALUE=" 20 ">Low<OPTION VALUE="90.0">Again<OPTION VALUE="50">Mid</DATALIST>`;

test.runIf(has('`tooltip`')).each([
  ['deferred', autoScript],
  ['in the head', '<script src="/dist/detent.auto.js"></script>'],
  ['twice', `${autoScript}<script defer src="/dist/detent.auto.js?again"></script>`],
  ['as a module', '<script type="module" src="/dist/auto.js"></script>'],
  [
    'beside another copy of the core',
    `${autoScript}<script type="module">import { observe } from '/dist/index.js'; observe()</script>`,
  ],
])('untidy markup works as clean markup does, with the script %s', async (_, script) => {
  await page.open(untidy, { script });
  await page.press('Tab', 'ArrowRight');
  expect(await page.texts('.range-label, output, .range-tooltip')).toEqual([
    'Low',
    'Mid',
    'High',
    'Mid',
    'Mid',
  ]);
  expect([await page.heard('change'), await page.warnings()]).toEqual([
    ['change price[0].max 50'],
    [],
  ]);
});

test.each([
  'data-range="ON"',
  'data-range=" true "',
  'data-range-snap="Step"',
  'data-range-snap=" true " data-range-tooltip="False"',
  'data-range-format=" Number "',
])('%s is understood', async (attributes) => {
  await page.open(`${range(attributes)}<output for="a "></output>`);
  await page.press('Tab', 'ArrowUp');
  expect([await page.output(), await page.warnings()]).toEqual(['51', []]);
});

test("the page's own `data-range-*` attribute neither opts in nor gets in the way", async () => {
  await page.open(
    `${range('data-range-id="7"')}<p data-range>${range('data-range-id="7"', 'b')}</p><output for="b"></output>`,
  );
  expect(await page.run(() => $$('[data-range-ready]').map(({ id }) => id))).toEqual(['b']);
  expect([await page.output(), await page.warnings()]).toEqual(['50', []]);
});

test('a form works with controls that are named as its own members are', async () => {
  const names = 'closest matches elements querySelectorAll getRootNode parentNode getAttribute';
  const controls = names.split(' ').map((name) => `<input name="${name}">`);
  await page.open(
    `<form data-range lang="en">${range('data-range-labels')}<output for="a"></output>${controls.join('')}</form>`,
  );
  await page.change(() => $('form').append(document.createElement('p')));
  await page.change(() => ($('form').lang = 'fa'));
  await page.press('Tab', 'ArrowUp');
  expect(await page.output()).toBe('۵۱');
  await page.change(() => $('form').reset());
  await expect.poll(page.output).toBe('۵۰');
});

test('a bad `lang` on the page gets one warning, and the labels work', async () => {
  await page.open(
    `${range('max="2000" list="marks" data-range-ticks')}${range('max="900" data-range-labels="900"', 'b')}${datalist([[0, 'None']])}`,
    { html: 'lang="en_US"' },
  );
  expect([await page.texts('.range-label'), await page.warnings()]).toEqual([
    ['None', '0', '900'],
    [expect.stringContaining('lang="en_US"')],
  ]);
});

test('an option that is disabled later is no stop any more', async () => {
  await page.open(range('value="0" list="marks" data-range-snap') + datalist([0, 30, 60]));
  await page.change(() => ($$('option')[1].disabled = true));
  await page.press('Tab', 'ArrowUp');
  expect([await page.values(), await page.texts('.range-label')]).toEqual([[60], ['0', '60']]);
});

test('an error in setting up one slider is reported once, and the others work', async () => {
  const broken = `<script>Object.defineProperty($('#b'), 'list', { get() { throw new Error('Broken') } })</script>`;
  await page.open(
    `<div data-range>${range('list="marks"', 'b')}${range('list="marks"')}</div><output for="a"></output>${datalist([0, 100])}${broken}`,
  );
  await page.change(() => document.body.append(document.createElement('p')));
  expect(await page.takeErrors()).toEqual([expect.stringContaining('Broken')]);
  expect([await page.output(), await page.warnings()]).toEqual(['50', []]);
});
