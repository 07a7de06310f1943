// What a field does with a long value, a group, a chart, and linked inputs under the track.
import { describe, expect, test } from 'vitest';
import { datalist, expectNear, pageOf, range, server, usePage } from '../../harness.js';
import { lite } from '../../lite-page.js';

const page = usePage();
const head = '<style>input[type=range]{width:revert-layer}</style>';
const thumb = (id, value, more = '') =>
  `<label for="${id}">Thumb ${id}</label>${range(`value="${value}" ${more}`, id)}`;
const thumbs = thumb('a', 20) + thumb('b', 80);
const groupField = (inner) =>
  `<fieldset class="detent-field" data-range-group style="width:288px"><legend>Price</legend><output for="a b"></output>${inner}</fieldset>`;

function expectStacked(boxes) {
  boxes.slice(1).forEach(({ top }, index) => {
    expect(top, `box ${index + 1}`).toBeGreaterThan(boxes[index].bottom - 0.5);
  });
}

describe('in a field 288 px wide, "Price" and a long amount share one line', () => {
  const amount = '$100,000 – $1,500,000';
  // The fixture's font is wider than most.
  const font = '<style>body{font-family:Arial,"Liberation Sans",sans-serif}</style>';

  async function expectOneLine() {
    expect(await page.output()).toBe(amount);
    const [name, value] = await page.run(() =>
      $$('legend, div > label, output').map((element) => {
        const text = new Range();
        text.selectNodeContents(element);
        return text.getBoundingClientRect().toJSON();
      }),
    );
    expect(name.height).toBeLessThan(24);
    expectNear(value.top, name.top);
    expectNear(value.bottom, name.bottom);
    expect(name.right).toBeLessThan(value.left);
    expect(value.right).toBeLessThan((await page.box('.detent-field')).right + 0.5);
  }

  test('over a group', async () => {
    const money = 'max="1500000" step="1000" data-range-format="currency:USD"';
    const ends = thumb('a', 100_000, money) + thumb('b', 1_500_000, money);
    await page.open(groupField(ends), { head: head + font });
    await expectOneLine();
  });

  test.each([
    ['detent.css', {}],
    ['lite.css', lite],
  ])('with %s alone', async (_, pair) => {
    await page.open(
      `<div class="detent-field" style="width:288px"><label for="a">Price</label><output>${amount}</output>${range()}</div>`,
      { ...pair, script: '', head: head + font },
    );
    await expectOneLine();
  });
});

test.each([
  ['labels', thumbs],
  [
    'datalists',
    thumb('a', 20, 'list="marks"') +
      datalist([0, 100]) +
      thumb('b', 80, 'list="more"') +
      datalist([0, 100], 'more'),
  ],
])('with scripting off, a group with %s is sliders that each take a click', async (_, inner) => {
  const inside = server.put('/no-scripting.html', pageOf(groupField(inner), { head }));
  const style = 'position:fixed;inset:0;width:600px;height:500px;border:0';
  await page.open(`<iframe sandbox="allow-same-origin" src="${inside}" style="${style}"></iframe>`);
  const read = () =>
    page.run(() =>
      [...frames[0].document.querySelectorAll('label, input')].map((one) => ({
        ...one.getBoundingClientRect().toJSON(),
        value: one.valueAsNumber,
      })),
    );
  const boxes = await read();
  expectStacked(boxes);
  for (const { left, top } of [boxes[1], boxes[3]]) await page.clickAt([left + 144, top + 16]);
  expect((await read()).flatMap(({ value }) => value ?? [])).toEqual([50, 50]);
});

describe('a chart that is written', () => {
  const [chart, hint] = ['<div class="chart"></div>', '<p class="detent-hint">Hint</p>'];
  const name = '<label for="a">Price</label><output for="a"></output>';
  const field = (inner) => `<div class="detent-field" style="width:288px">${name}${inner}</div>`;

  async function draw(body) {
    await page.open(`<div data-range>${body}</div>`, {
      head: `${head}<link rel="stylesheet" href="/dist/charts.css">`,
      script: `<script type="module">
        import '/dist/auto.js';
        import { histogram } from '/dist/charts.js';
        for (const container of $$('.chart'))
          histogram(container, { slider: $('[data-range-group]') ?? $('#a'), values: [9, 50, 51] });
      </script>`,
    });
    await expect.poll(() => page.boxes('.range-bar')).not.toEqual([]);
    await page.rest();
  }

  test.each([
    ['a slider', field(hint + chart + range())],
    ['a slider, with another chart', field(chart + chart + range() + hint)],
    ['a row', field(`${chart}<div class="detent-row">${range()}</div>${hint}`)],
    ['a group', groupField(chart + thumbs + hint)],
    [
      'a slider in a label',
      `<label class="detent-field" style="width:288px">Price <output for="a"></output><span class="chart"></span>${range()}${hint}</label>`,
    ],
  ])("before %s lies between the label's line and the track", async (_, body) => {
    await draw(body);
    const [charts, input] = [await page.boxes('figure'), await page.box('#a')];
    expectStacked([await page.box('output'), ...charts, input, await page.box('.detent-hint')]);
    expect([charts[0].left, charts[0].width]).toEqual([input.left, 288]);
    for (const { top } of await page.boxes('[type=range]')) expectNear(top, input.top);
  });

  test('after the track stays after it', async () => {
    await draw(field(range() + hint + chart));
    expectStacked(await page.boxes('output, #a, .detent-hint, figure'));
  });
});

const linked = (id) => `<input type="number" data-range-for="${id}">`;

test.each([
  ['wrapping labels', `<label>Lowest price ${linked('a')}</label><label>To ${linked('b')}</label>`],
  ['labels beside them', `<label>From</label>${linked('a')}<label>To</label>${linked('b')}`],
  ['a dash', `${linked('a')}<span>–</span>${linked('b')}`],
])("a group's linked inputs with %s share a line under the track", async (_, inner) => {
  const wrapped = `<label>Low ${range('value="20"')}</label><label>High ${range('', 'b')}</label>`;
  for (const members of [thumbs, wrapped]) {
    await page.open(groupField(`${members}<div class="detent-row">${inner}</div>`), { head });
    const [[low, high], track] = [await page.boxes('[type=number]'), await page.box('#a')];
    expectStacked([track, low]);
    expect([low.top, low.height]).toEqual([high.top, 32]);
    expectNear(low.width, high.width);
    expectNear(high.right, track.right);
  }
});
