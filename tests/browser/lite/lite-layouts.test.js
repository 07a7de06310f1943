// lite.css lays out rows and sliders in place as detent.css does.
import { describe, expect, test } from 'vitest';
import { autoScript, centreAt, expectNear, range, usePage } from '../harness.js';
import { lite } from '../lite-page.js';

const page = usePage();
const head = '<style>input[type=range]{width:revert-layer}</style>';
const [label, output] = ['<label for="a">Volume</label>', '<output for="a">50</output>'];
const row = (inner, attributes = '') => `<div class="detent-row" ${attributes}>${inner}</div>`;
const middleOf = ({ y, height }) => y + height / 2;
const boxes = async () =>
  (await page.boxes('main, main *')).map(({ x, y, width, height }) =>
    [x, y, width, height].map(Math.round).join(' '),
  );

describe.each([
  ['with the small script', lite.script, autoScript],
  ['with no script', '', ''],
])('%s', (_, script, fullScript) => {
  const small = { css: lite.css, script, head };
  // The longest text, so that an output is as wide with and without room held for it.
  const [slider, value] = [range('value="100"'), '<output for="a">100</output>'];

  test.each([
    ['a label, a track and an output', row(label + slider + value)],
    [
      'a label around them',
      `<label class="detent-row"><span>Volume</span>${slider}${value}</label>`,
    ],
    ['buttons', row(`${label}<button>−</button>${slider}<button>+</button>`)],
    [
      'widths from tokens',
      row(label + slider + value, 'style="--range-label-width:8em;--range-output-width:4em"'),
    ],
    ['right to left', row(label + slider + value, 'dir="rtl"')],
    [
      'icons, in a field',
      `<div class="detent-field">${label}${value}${row(`<i>A</i>${slider}<i>B</i>`)}</div>`,
    ],
  ])('a row with %s is one line, as with the full pair', async (_, inner) => {
    const body = `<main data-range style="width:400px">${inner}</main>`;
    const reset = '<style>label{display:inline-block}</style>';
    await page.open(body, { script: fullScript, head: head + reset });
    const full = await boxes();
    await page.open(body, { ...small, head: head + reset });
    expect(await boxes()).toEqual(full);
    const parts = await page.boxes('.detent-row > *');
    for (const part of parts) expectNear(middleOf(part), middleOf(parts[0]), 1);
  });

  test.each([
    ['a line of text', `Size ${range()} ${output} <button>Reset</button>`],
    ['a flex row', `<div style="display:flex;align-items:baseline">${label}${range()}</div>`],
    ['padding and a border', `${range('style="padding:8px;border:2px solid"')}<i>After</i>`],
    ['a thick look', `${range('style="--range-track-size:26px;--range-thumb-size:30px"')}<i>A</i>`],
  ])('in place, every box of %s is as without Detent', async (_, inner) => {
    const body = `<main class="detent-in-place" data-range>${inner}</main>`;
    await page.open(body, { css: '', script: '', head });
    const bare = await boxes();
    await page.open(body, small);
    expect(await boxes()).toEqual(bare);
  });

  test('in place, the thumb and the fill follow a drag', async () => {
    await page.open(range('class="detent-in-place" data-range value="20"'), { ...small, head: '' });
    await page.drag([0.2, 0.75]);
    await page.moveTo([1, 1]);
    await page.rest();
    const { thumb, fill } = await page.drawn();
    expect(await page.values()).toEqual([75]);
    expectNear(thumb, centreAt(0.75));
    expectNear(fill[1], centreAt(0.75));
  });
});

test('data-range-vertical, which needs the full pair, leaves a slider horizontal', async () => {
  await page.open(range('data-range-vertical'), {
    css: lite.css,
    script: '',
    head: '<style>#a{height:revert-layer}</style>',
  });
  expect(await page.box('#a')).toMatchObject({ width: 300, height: 32 });
});
