import { expect, test } from 'vitest';
import { centreAt, datalist, expectNear, range, usePage } from './harness.js';

const page = usePage();

const rowsOf = (count, control) =>
  Array.from(
    { length: count },
    (_, index) => `<div style="height: 90px">${control(`s${index}`)}</div>`,
  ).join('');
const single = (attributes) => (id) =>
  `${range(`value="25" ${attributes}`, id)}<output for="${id}"></output>`;
const pair = (id) =>
  `<div data-range-group>${range('value="25"', id)}${range('value="75"', `${id}b`)}</div>`;
const openRows = (count, control) =>
  page.open(`<form data-range>${rowsOf(count, control)}</form>${datalist([0, 50, 100])}`);

const isFar = (id) => page.run((one) => $(one).dataset.rangeReady === 'far', id);
async function scrollTo(id) {
  await page.change((one) => $(one).scrollIntoView({ block: 'center' }), id);
  await expect.poll(() => isFar(id)).toBe(false);
  await page.rest();
}

test('two hundred sliders are all drawn, wherever they are', async () => {
  await openRows(200, single('list="marks"'));
  expect(await page.boxes('[data-range-ready=far]')).toEqual([]);
  expect(await page.texts('#s199 + .range-scale .range-label')).toEqual(['0', '50', '100']);
});

test('a crowd is drawn past the edge of the viewport, but not two screens past it', async () => {
  await openRows(250, single('list="marks"'));
  await scrollTo('#s150');
  const screensBelow = await page.run(() => {
    const lastDrawn = $$('input:not([data-range-ready=far])').at(-1);
    return lastDrawn.getBoundingClientRect().top / innerHeight - 1;
  });
  expect(screensBelow).toBeGreaterThan(0.25);
  expect(screensBelow).toBeLessThan(2);
});

test('out of sight in a crowd, a slider has its legal value, output, value text and form entry', async () => {
  await openRows(250, single('list="marks" data-range-snap data-range-format="percent"'));
  await page.change(() => ($('#s240').value = 90));
  expect(await isFar('#s240')).toBe(true);
  expect([
    await page.texts('[for=s240]'),
    await page.valueText('#s240'),
    await page.run(() => new FormData($('form')).get('s240')),
  ]).toEqual([['100%'], '100', '100']);
});

test('it takes the focus, and then keys', async () => {
  await openRows(250, single(''));
  await page.focus('#s240');
  await page.press('ArrowRight');
  expect(await page.texts('[for=s240]')).toEqual(['26']);
  await expect.poll(() => isFar('#s240')).toBe(false);
});

test.each([
  ['plain', single(''), [0.25], []],
  ['with marks', single('list="marks"'), [0.25], [0, 0.5, 1]],
  ['a pair', pair, [0.25, 0.75], []],
])('%s, it is drawn each time that it comes into view', async (_, control, thumbs, ticks) => {
  await openRows(250, control);
  for (const id of ['#s240', '#s3', '#s240']) {
    await scrollTo(id);
    const drawn = await page.drawn(id);
    expect([drawn.thumbs.length, drawn.ticks.length]).toEqual([thumbs.length, ticks.length]);
    thumbs.forEach((share, index) => expectNear(drawn.thumbs[index], centreAt(share)));
    ticks.forEach((share, index) => expectNear(drawn.ticks[index], centreAt(share)));
    expectNear(drawn.fill[1], centreAt(thumbs.at(-1)), 12);
  }
});

test('what a framework strips from it comes back, out of sight and in sight', async () => {
  await openRows(250, single('data-range-format="percent"'));
  const strip = (...names) =>
    page.change((all) => all.forEach((name) => $('#s240').removeAttribute(name)), names);
  await strip('data-range-ready', 'aria-valuetext');
  expect([await isFar('#s240'), await page.valueText('#s240')]).toEqual([true, '25%']);
  await scrollTo('#s240');
  await strip('style');
  expectNear((await page.drawn('#s240')).fill[1], centreAt(0.25), 12);
});

test('sliders that a drag brings into view are drawn while the button is still down', async () => {
  await openRows(250, single(''));
  await page.run(() => {
    $('#s0').oninput = () =>
      $$('form > div')
        .slice(1, 240)
        .forEach((row) => (row.hidden = true));
  });
  await page.hold([0.25, 0.6], '#s0');
  await expect.poll(() => isFar('#s240')).toBe(false);
  await page.release();
});

test('printing draws them all', async () => {
  await openRows(250, single('list="marks"'));
  const printed = await page.run(() => {
    dispatchEvent(new Event('beforeprint'));
    return [
      $$('[data-range-ready=far]').length,
      $$('.range-scale:not([hidden]) .range-label').length,
    ];
  });
  expect(printed).toEqual([0, 750]);
});
