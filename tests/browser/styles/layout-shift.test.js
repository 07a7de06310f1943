// Nothing moves when the script arrives.
import { describe, expect, test } from 'vitest';
import { centreAt, datalist, expectNear, group, range, usePage } from '../harness.js';

const page = usePage();
const marks = datalist([0, 50, 100]);
const field = (inner) =>
  `<div class="detent-field"><label for="a">Name</label>${inner}<output for="a"></output></div>`;

const places = () =>
  page.run(() => [
    ...$$('i, legend').map((one) => one.getBoundingClientRect().top),
    ...$$('[type=range]').flatMap((input) => [
      window.trackBox(input).top,
      window.trackBox(input).left,
    ]),
  ]);

test.each([
  ['generated labels', range('data-range-labels')],
  ['labels between words', `<i>Low</i> ${range('data-range-labels')} <i>High</i>`],
  [
    "labels under the page's own margins",
    range('data-range-labels style="display:block;margin:9px"'),
  ],
  [
    'labels in a flex row',
    `<div style="display:flex;align-items:center"><i>Low</i>${range('data-range-labels')}</div>`,
  ],
  ['ticks', range('data-range-ticks')],
  ['a datalist elsewhere', `${marks}${range('list="marks" data-range-snap')}`],
  [
    'a datalist of bare ticks',
    `${range('list="marks" data-range')}<datalist id="marks"><option value="50"></option></datalist>`,
  ],
  [
    'a label above',
    `${range('list="marks" data-range')}<datalist id="marks"><option value="0" label="Low"></option><option value="50" label="Up" data-range-side="above"></option></datalist>`,
  ],
  ['a kept tooltip', range('data-range-tooltip="always"')],
  ['a field', field(range('list="marks" data-range-snap') + marks)],
  ['a group', group('', [20, 80])],
  ['a group with labels', group('data-range-labels', [20, 50, 80])],
  [
    'a group in wrapping labels',
    `<div data-range-group><label>From ${range()}</label><label>To ${range('', 'b')}</label></div>`,
  ],
  [
    'a group that is a field',
    group('class="detent-field" data-range-labels data-range-tooltip="always"', [20, 80]),
  ],
])('with %s', async (_, body) => {
  await page.open(`<div>${body.replace(/<output for="a b.*/, '')}</div><i>After</i>`, {
    script: '',
  });
  const before = await places();
  await page.change(() =>
    new Promise((onload) =>
      document.head.append(
        Object.assign(document.createElement('script'), { src: '/dist/detent.auto.js', onload }),
      ),
    ).then(() => 0),
  );
  expect(await page.boxes('[type=range]:not([data-range-ready])')).toEqual([]);
  (await places()).forEach((place, index) => expectNear(place, before[index], 1));
});

test('before it, both thumbs of a group are on one track and can be dragged', async () => {
  await page.open(group('', [20, 80]), { script: '' });
  await page.drag([0.2, 0.1]);
  await page.drag([0.8, 0.6]);
  const { thumbs } = await page.drawn();
  [0.1, 0.6].forEach((share, end) => expectNear(thumbs[end], centreAt(share), 3));
});

describe('a field', () => {
  test('can be hidden', async () => {
    await page.open(`<div class="detent-field" hidden>${range()}</div>`);
    expect((await page.box('div')).height).toBe(0);
  });

  test("on a label is a field under Bootstrap's reset, and a class can still hide it", async () => {
    const head = `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">
      <style>.gone{display:none}</style>`;
    const label = (more) =>
      `<label class="detent-field ${more}">Name ${range()}<output>50</output></label>`;
    await page.open(`<div style="width:400px">${label('')}${label('gone')}</div>`, { head });
    const [[shown, hidden], output] = [await page.boxes('label'), await page.box('output')];
    expect([shown.width, hidden.width]).toEqual([400, 0]);
    expect([output.right, output.top]).toEqual([shown.right, shown.top]);
  });

  test.each([
    ['fieldset', '<legend>WORD</legend>'],
    ['div', '<label>WORD</label>'],
    ['label', 'WORD'],
  ])('in a %s wraps a long word', async (tag, name) => {
    const word = name.replace('WORD', 'Donaudampfschifffahrtsgesellschaftskapitän');
    await page.open(
      `<${tag} class="detent-field" style="width:220px">${word}<output>50</output>${range('style="width:100%"')}</${tag}>`,
    );
    expect(await page.run(() => $('.detent-field').scrollWidth)).toBe(220);
    expect((await page.box('#a')).width).toBe(220);
  });

  const parts = [
    '<label for="a">Name</label>',
    range('style="width:100%"'),
    '<output for="a">50</output>',
  ];
  const orders = [
    [0, 1, 2],
    [2, 1, 0],
    [1, 0, 2],
  ].map((order) => order.map((index) => parts[index]).join(''));

  test.each([
    ...orders.map((inner) => ['label', `<div class="detent-field">${inner}</div>`]),
    ['span', `<label class="detent-field"><span>Name</span>${parts[1]}${parts[2]}</label>`],
    [
      'legend',
      `<fieldset class="detent-field" data-range-group><legend>Name</legend>${parts.join('')}${range('', 'b')}</fieldset>`,
    ],
  ])(
    'has its %s and its output on one line over the track, with no script (%#)',
    async (name, body) => {
      for (const [dir, start, end] of [
        ['ltr', 'left', 'right'],
        ['rtl', 'right', 'left'],
      ]) {
        await page.open(`<div dir="${dir}" style="width:400px">${body}</div>`, { script: '' });
        const label = await page.run((selector) => {
          const text = new Range();
          text.selectNodeContents($(selector));
          return text.getBoundingClientRect().toJSON();
        }, name);
        const [output, input] = [await page.box('output'), await page.box('#a')];
        expectNear(label.top, output.top);
        expectNear(label[start], input[start]);
        expectNear(output[end], input[end]);
        expectNear(input.top, output.bottom);
        expect(input.width).toBe(400);
      }
    },
  );
});
