// A row whose parts are large or many.
import { expect, test } from 'vitest';
import { expectNear, range, usePage } from '../../harness.js';

const page = usePage();
const head = '<style>input[type=range]{width:revert-layer}</style>';
const button = (action) => `<button data-range-for="a" data-range-action="${action}">±</button>`;
const linked = '<input id="typed" type="number" data-range-for="a">';
const stepped = button('down') + range() + button('up');
const row = (label, controls, style = '') =>
  `<div class="detent-row" style="${style}" data-range><label for="a">${label}</label>${controls}</div>`;
const middleOf = ({ y, height }) => y + height / 2;

test.each([
  ['max="2000000" value="1250000"', '1250000'],
  ['min="-1000" max="0" step="0.25" value="-999.75"', '-999.75'],
])('a linked input with %s shows all of its value', async (attributes, text) => {
  // A plain text in the same font says how wide the value's ink is.
  await page.open(`${row('Price', range(attributes) + linked)}<p><span>${text}</span>`, {
    head: `${head}<style>#typed,span{color:#00f}#typed{border-color:#fff}</style>`,
    flat: false,
  });
  const picture = await page.picture();
  const isInk = ([red, , blue]) => blue - red > 128;
  const [shown, whole] = (await page.boxes('#typed, span')).map((box) =>
    picture.extent(isInk, box, 0),
  );
  expectNear(shown.width, whole.width, 1);
});

test('a linked input is 4.5em wide at the least, and as wide as a token says', async () => {
  await page.open(row('Size', range('max="9"') + linked), { head });
  expect((await page.box('#typed')).width).toBe(72);
  await page.open(row('Size', range('max="2000000"') + linked, '--range-output-width:50px'));
  expect((await page.box('#typed')).width).toBe(50);
});

test.each([
  ['Number of guests staying', 288, 'ltr'],
  ['Donaudampfschifffahrtsgesellschaftskapitän', 288, 'rtl'],
  ['Guests', 260, 'ltr'],
])('"%s" gets a line of its own over buttons and an input in %i px', async (label, width, dir) => {
  await page.open(`<div dir="${dir}">${row(label, stepped + linked, `width:${width}px`)}</div>`, {
    head,
  });
  const [name, ...controls] = await page.boxes('label, button, input');
  expect(await page.run(() => $('.detent-row').scrollWidth)).toBe(width);
  expect(name.bottom).toBeLessThanOrEqual(controls[0].top);
  for (const control of controls) expectNear(middleOf(control), middleOf(controls[0]), 1);
  expect((await page.box('#a')).width).toBe(width - 172);
});

test.each([400, 600])('in %i px the same row is one line', async (width) => {
  await page.open(row('Number of guests staying', stepped + linked, `width:${width}px`), { head });
  const [name, ...controls] = await page.boxes('label, button, input');
  for (const control of controls) expectNear(middleOf(control), middleOf(name), 1);
  expect(await page.run(() => $('.detent-row').scrollWidth)).toBe(width);
});

test('buttons far down a scrolling panel do not make the page scroll', async () => {
  await page.open(
    `<main style="height:100vh;overflow:auto"><p style="height:3000px"></p>${row('Size', stepped)}</main>`,
    { head: '<style>body{margin:0}</style>' },
  );
  expect(await page.boxes('range-status')).toHaveLength(2);
  expect(await page.run(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
});

test('only a button with no class gets our look, wherever it is and when its class changes', async () => {
  const buttons = '<button>a</button><button class="own">b</button><button>c</button>';
  await page.open(`<div class="detent-row">${buttons}</div>`);
  const ours = async () => (await page.boxes('button')).map(({ height }) => height === 32);
  expect(await ours()).toEqual([true, false, true]);
  await page.change(() => $$('button').forEach((one) => one.toggleAttribute('class')));
  expect(await ours()).toEqual([false, true, false]);
});

test.each(['<span>+</span>', '<i>+</i>'])(
  "a step button's %s is centred under Pico",
  async (sign) => {
    await page.open(
      `<div class="detent-row">${range()}<button data-range-for="a" data-range-action="up">${sign}</button></div>`,
      { head: '<link rel="stylesheet" href="/node_modules/@picocss/pico/css/pico.css">' },
    );
    const [button, text] = await page.boxes('button, button > *');
    expectNear(text.y + text.height / 2, button.y + button.height / 2);
    expectNear(text.x + text.width / 2, button.x + button.width / 2);
  },
);
