import { describe, expect, test } from 'vitest';
import {
  centreAt,
  datalist,
  expectNear,
  range,
  usePage,
  withAndWithoutScript,
} from '../../harness.js';

const page = usePage();
const ownWidth = '<style>#a{width:revert-layer}</style>';
const boxes = async () =>
  (await page.boxes('main, main :not(range-scale, range-scale *)')).map(({ x, y, width, height }) =>
    [x, y, width, height].map(Math.round).join(' '),
  );

describe.each(withAndWithoutScript)('%s', (_, script) => {
  const open = (body, head = '') =>
    page.open(`<main class="detent-in-place" data-range>${body}</main>`, { script, head });

  test.each([
    ['a line of text', `Size ${range()} <span>50</span> <button>Reset</button>`],
    ['a flex row', `<div style="display:flex"><label>Size</label>${range()}<b>50</b></div>`],
    [
      'a flex row on the baseline',
      `<div style="display:flex;align-items:baseline"><label>Size</label>${range()}</div>`,
    ],
    [
      'an absolute input',
      `<p style="position:relative">${range('style="position:absolute;left:40px"')}<i>A</i></p>`,
    ],
    ['a datalist', `${range('list="marks"')}${datalist([0, 50, 100])}<p>After</p>`],
    ['padding and a border', `${range('style="padding:8px;border:2px solid"')}<i>After</i>`],
    ['a thick look', `${range('style="--range-track-size:26px;--range-thumb-size:30px"')}<i>A</i>`],
    [
      'a panel that scrolls',
      `<div style="overflow:auto">${range('style="width:100%;margin:0"')}</div>`,
    ],
  ])('every box of %s is as without Detent', async (_, body) => {
    await page.open(`<main>${body}</main>`, { script: '', css: '', head: ownWidth });
    const bare = await boxes();
    await open(body, ownWidth);
    expect(await boxes()).toEqual(bare);
  });

  test.each([0, 25, 100])('the fill still ends under the thumb at %i', async (value) => {
    await open(range(`value="${value}"`));
    const { thumb, fill } = await page.drawn();
    expectNear(thumb, centreAt(value / 100));
    expectNear(fill[1], centreAt(value / 100));
  });

  test('a field inside it lays out as usual', async () => {
    await open(`<div class="detent-field" style="width:400px">${range()}</div>`, ownWidth);
    expect(await page.box('#a')).toMatchObject({ width: 400, height: 32 });
  });
});

test("marks and the pointer allow for the page's padding", async () => {
  const style = 'style="padding:0 20px;box-sizing:content-box"';
  await page.open(
    range(`class="detent-in-place" data-range-ticks="25" data-range-snap="step" ${style}`),
  );
  const { x, y, height } = await page.box('#a');
  expectNear((await page.boxes('.range-mark'))[1].x, x + 20 + centreAt(0.25));
  await page.clickAt([x + 20 + centreAt(0.9), y + height / 2]);
  expectNear((await page.values())[0], 90, 1);
});
