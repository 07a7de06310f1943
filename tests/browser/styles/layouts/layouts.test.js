import { describe, expect, test } from 'vitest';
import { built } from '../../../built.js';
import { bundleTailwind } from '../../bundles.js';
import { has, ifItHas } from '../../contract.js';
import {
  centreAt,
  datalist,
  expectNear,
  group,
  range,
  stylesheet,
  usePage,
} from '../../harness.js';
import { recipeUnder } from '../../recipes.js';

const page = usePage();
const marks = datalist([0, 25, 100]);
const slider = (style = '') => range(`value="75" list="marks" data-range style="${style}"`);
const [before, after] = ['<span>Before</span>', '<span>After</span>'];

async function expectInLine() {
  const { width } = await page.box('#a');
  const { ticks, thumb, fill } = await page.drawn();
  const at = (fraction) => 10 + (width - 20) * fraction;
  expect(ticks).toHaveLength(3);
  [0, 0.25, 1].forEach((fraction, index) => expectNear(ticks[index], at(fraction)));
  expectNear(thumb, at(0.75));
  expectNear(fill[1], at(0.75));
}

test.each([
  [
    'a flex row',
    `<div style="display:flex;gap:9px;width:500px">${before}${slider('width:auto;flex:1')}${after}</div>`,
  ],
  ['a flex column', `<div style="display:flex;flex-direction:column">${before}${slider()}</div>`],
  [
    'a grid form',
    `<div style="display:grid;grid-template-columns:auto 1fr auto;width:600px">${before}${slider()}${after}${before}${before}</div>`,
  ],
  ['a table cell', `<table><tr><td>${before}<td>${slider()}<td>${after}</table>`],
  [
    'a table cell, positioned',
    `<table><tr><td>${before}<td>${slider('position:relative')}<td>${after}</table>`,
  ],
  ['a wrapping label', `<label>${before} ${slider()} ${after}</label>`],
  ['centred text', `<p style="text-align:center">${before}${slider('width:180px')}${after}</p>`],
  ['a block with margins', `${before}${slider('display:block;margin:15px auto 25px')}${after}`],
  ['a row', `<div class="detent-row" style="width:500px">${before}${slider()}${after}</div>`],
  ['a float', `<div style="display:flow-root">${slider('float:right')}${after}</div>`],
  ['a full-width block', `<div style="width:420px">${slider('width:revert-layer')}</div>`],
])('in %s, labels are under their values and neighbours keep their columns', async (_, body) => {
  const columns = async () =>
    (await page.boxes('span:not(range-scale *), #a')).map(({ left, width }) => [
      Math.round(left),
      Math.round(width),
    ]);
  const html = `${body}<div><input id="next" style="width:90%"></div>${marks}`;
  await page.open(html, { script: '' });
  const bare = await columns();
  await page.open(html);
  expect(await columns()).toEqual(bare);
  await expectInLine();
  expect((await page.box('.range-label')).bottom).toBeLessThanOrEqual(
    (await page.box('#next')).top + 0.5,
  );
  await page.change(() => (document.body.style.width = '700px'));
  await expectInLine();
});

test.each(['block', 'flex'])(
  'in a scrolling panel of %s rows, the scale scrolls and is clipped with it',
  async (display) => {
    const row = `<div style="display:${display};margin-top:2000px">${slider()}</div>`;
    await page.open(
      `<section style="height:150px;overflow:auto">${row}<p style="height:300px"></p></section>${marks}`,
    );
    expect(
      await page.run(() => document.documentElement.scrollHeight - innerHeight),
    ).toBeLessThanOrEqual(0);
    await page.change(() => ($('section').scrollTop = 1950));
    await expectInLine();
    await page.change(() => ($('section').scrollTop = 1875));
    expect((await page.drawn()).ticks).toEqual([]);
  },
);

test.runIf(has('moves without changing size'))(
  'follows a parent that turns into a flex row and back',
  async () => {
    await page.open(`<div>${before}${slider()}${after}</div>${marks}`);
    for (const css of ['display:flex;width:600px', 'width:700px']) {
      await page.change((text) => ($('div').style.cssText = text), css);
      await page.rest();
      await expectInLine();
    }
  },
);

test
  .runIf(has('moves without changing size'))
  .each(['margin-top:30px', 'margin-bottom:30px', 'margin-left:30px'])(
  'the scale follows a later %s, which resizes nothing',
  async (style) => {
    await page.open(
      `<style>.moved{${style}}</style><div style="height:200px">${slider()}</div>${marks}`,
    );
    await page.change(() => ($('#a').className = 'moved'));
    await expectInLine();
  },
);

describe.runIf(has("a page's own CSS"))('beside other styles', () => {
  const own = '<style>#a{width:260px;margin:13px}</style>';
  const sheets = {
    Bootstrap: () =>
      '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">',
    Tailwind: async () => `<style>${await bundleTailwind()}</style>`,
    'rules for every input': () =>
      '<style>input{padding:8px;border:1px solid;background:#eee;box-shadow:0 0 2px}</style>',
  };

  test.each(
    Object.keys(sheets).flatMap((name) => [
      [name, 'before'],
      [name, 'after'],
    ]),
  )('%s, loaded %s ours', async (name, order) => {
    const sheet = await sheets[name]();
    const css = (order === 'before' ? sheet + stylesheet : stylesheet + sheet) + own;
    await page.open(`<div style="padding:30px">${slider()}</div>${marks}`, { css });
    await expectInLine();
    expect(await page.run(() => [$('#a').offsetWidth, getComputedStyle($('#a')).margin])).toEqual([
      260,
      '13px',
    ]);
  });

  test("in the manual's layer order, a Tailwind utility wins over ours", async () => {
    const [layers] = recipeUnder('styling', 'Tailwind and shadcn').split('\n');
    const css = await bundleTailwind(
      `${layers} @import "tailwindcss" source(none); @import "${await built('detent.css')}"; @source inline("m-3");`,
    );
    await page.open(`<div style="padding:30px">${slider()}</div>${marks}`, {
      css: `<style>${css}</style>`,
    });
    await page.change(() => ($('#a').className = 'm-3'));
    expect(await page.run(() => getComputedStyle($('#a')).marginLeft)).toBe('12px');
    await expectInLine();
  });
});

test.runIf(has('groups')).each([
  ['wrapping labels', (input) => `<label>Name ${input}</label>`],
  [
    'positioned rows',
    (input) => `<div style="position:relative;display:flex"><span>x</span>${input}</div>`,
  ],
])('a group of inputs in %s shares one track', async (_, wrap) => {
  await page.open(
    `<div data-range-group data-range-ticks="50">${wrap(range('value="20"'))}${wrap(range('value="70"', 'b'))}</div>`,
  );
  await page.drag([0.7, 0.8]);
  const { thumbs, ticks } = await page.drawn();
  expectNear(thumbs[0], centreAt(0.2));
  expectNear(thumbs[1], centreAt(0.8));
  expectNear(ticks[1], 150);
});

test.runIf(has('groups')).each([
  ['scrolled', 'margin:1500px'],
  ['zoomed', 'zoom:1.5;--range-thumb-size:20px'],
  ['scaled', 'scale:0.6;transform-origin:0 0'],
  ['turned', 'rotate:90deg;margin-top:150px'],
])('the pointer and the scale are true in a %s page', async (name, css) => {
  await page.open(
    `<div style="width:320px;${css}">${group('data-range-ticks="25"', [0, 100])}</div>`,
  );
  await page.change(() => $('#a').scrollIntoView({ block: 'center', inline: 'center' }));
  // WebKit reports the boxes of zoomed elements as if they were not.
  const factor = name === 'zoomed' ? 450 / (await page.box('#a')).width : 1;
  const zoomed = (box) =>
    Object.fromEntries(Object.entries(box).map(([side, px]) => [side, px * factor]));
  const { left, top, width, height } = zoomed(await page.box('#a'));
  const pointAt = (fraction) => {
    const share = centreAt(fraction) / 300;
    return name === 'turned'
      ? [left + width / 2, top + height * share]
      : [left + width * share, top + height / 2];
  };
  await page.pressAt(pointAt(0));
  await page.slideTo(pointAt(0.25));
  await page.release();
  expect(await page.values()).toEqual([25, 100]);
  const tick = zoomed((await page.boxes('.range-mark'))[1]);
  const along = name === 'turned' ? 1 : 0;
  expectNear([tick.left + tick.width / 2, tick.top + tick.height / 2][along], pointAt(0.25)[along]);
});

test.each([
  ['a neighbour grows', () => ($('span').textContent = 'A good deal longer')],
  ...ifItHas(
    'moves without changing size',
    [
      'a neighbour comes',
      () => $('div').prepend(Object.assign(document.createElement('b'), { textContent: 'New' })),
    ],
    ['the row is centred', () => ($('div').style.justifyContent = 'center')],
  ),
])(
  'in a flex row the scale follows when %s, which resizes neither row nor input',
  async (_, change) => {
    await page.open(
      `<div style="display:flex;width:800px;height:90px">${before}${slider()}</div>${marks}`,
    );
    await page.change(change);
    await expectInLine();
  },
);

test('the scale stays under its input when the page puts a message just after that', async () => {
  await page.open(`<div>${slider()}</div>${marks}`);
  await page.change(() => $('#a').insertAdjacentHTML('afterend', '<div>Too high</div>'));
  await expectInLine();
});
