import { expect, test } from 'vitest';
import { centreAt, datalist, expectNear, range, usePage } from '../../harness.js';

const page = usePage();

const single = (attributes) => (id) =>
  `${range(`value="25" ${attributes}`, id)}<output for="${id}"></output>`;
const pair = (id) =>
  `<div data-range-group>${range('value="25"', id)}${range('value="75"', `${id}b`)}</div>`;

function openRows(control) {
  const row = (_, index) => `<div style="height: 90px">${control(`s${index}`)}</div>`;
  const rows = Array.from({ length: 250 }, row).join('');
  return page.open(`<form data-range>${rows}</form>${datalist([0, 50, 100])}`);
}

test('out of sight, a slider has its marks, legal value, output, value text, form entry and keys', async () => {
  await openRows(single('list="marks" data-range-snap data-range-format="percent"'));
  expect(await page.texts('.range-label')).toHaveLength(750);
  await page.change(() => ($('#s240').value = 90));
  expect([
    await page.texts('[for=s240]'),
    await page.valueText('#s240'),
    await page.run(() => new FormData($('form')).get('s240')),
  ]).toEqual([['100%'], '100%', '100']);
  await page.focus('#s240');
  await page.press('ArrowLeft');
  expect(await page.texts('[for=s240]')).toEqual(['50%']);
});

test.each([
  ['plain', single(''), [0.25], []],
  ['with marks', single('list="marks"'), [0.25], [0, 0.5, 1]],
  ['a pair', pair, [0.25, 0.75], []],
])(
  '%s, the last of many is drawn already when it comes into view',
  async (_, control, thumbs, ticks) => {
    await openRows(control);
    await page.run(() => $('#s240').scrollIntoView({ block: 'center' }));
    const drawn = await page.drawn('#s240');
    expect([drawn.thumbs.length, drawn.ticks.length]).toEqual([thumbs.length, ticks.length]);
    thumbs.forEach((share, index) => expectNear(drawn.thumbs[index], centreAt(share)));
    ticks.forEach((share, index) => expectNear(drawn.ticks[index], centreAt(share)));
    expectNear(drawn.fill[1], centreAt(thumbs.at(-1)), 12);
  },
);

test('what a framework strips from a slider comes back', async () => {
  await page.open(single('data-range-format="percent"')('a'));
  const strip = (...names) =>
    page.change((all) => all.forEach((name) => $('#a').removeAttribute(name)), names);
  await strip('data-range-ready', 'aria-valuetext');
  expect(await page.valueText()).toBe('25%');
  await strip('style');
  expectNear((await page.drawn()).fill[1], centreAt(0.25));
});
