// What a form needs around a slider: rows, sizes, errors and captions.
import { describe, expect, test } from 'vitest';
import { expectNear, range, usePage, withAndWithoutScript } from '../../harness.js';
import { field, middleOf, narrowForm, output, stops } from '../../narrow-form.js';
import { is } from '../../picture.js';

const page = usePage();
const open = narrowForm(page);

describe.each(withAndWithoutScript)('%s', (_, script) => {
  test.each(['ltr', 'rtl'])(
    'a row is one level line in source order, also over a scale (%s)',
    async (dir) => {
      await open(
        `<div class="detent-row" dir="${dir}"><label for="a">Size</label><button>-</button>${range('data-range-labels')}<button>+</button><output>50</output></div><p>After</p>`,
        { script },
      );
      const parts = await page.boxes('label, button, #a, output');
      const track = await page.run(() => window.trackBox($('#a')));
      for (const part of parts.toSpliced(2, 1)) expectNear(middleOf(part), middleOf(track), 1);
      const xs = parts.map(({ x }) => (dir === 'rtl' ? -x : x));
      expect(xs).toEqual(xs.toSorted((one, other) => one - other));
      expectNear(Math.max(...parts.map(({ right }) => right)), 60 + 288);
      expectNear((await page.box('.detent-row')).height, 52, 1);
    },
  );

  test('a linked input that a framework makes as wide as its parent leaves room for the track', async () => {
    const linked = '<input type="number" data-range-for="a" style="width:100%">';
    await open(`<div class="detent-row">${range()}${linked}</div>`, { script });
    expect((await page.box('#a')).width).toBeGreaterThan(120);
    expectNear((await page.box('[type=number]')).right, 60 + 288);
  });

  test('two tokens line up a stack of rows', async () => {
    const row = (label, text, id) =>
      `<div class="detent-row"><label>${label}</label>${range('', id)}<output data-range="off">${text}</output></div>`;
    await open(
      `<div style="--range-label-width:6em;--range-output-width:4em">${row('A', 1, 'a')}${row('Longer', 1000, 'b')}</div>`,
      { script },
    );
    const [one, other] = await page.boxes('input');
    expect([one.left, one.right]).toEqual([other.left, other.right]);
  });

  test.each([
    ['class="detent-small"', '', 15],
    ['class="detent-large"', '', 30],
    ['style="--range-unit:1em;font-size:32px"', '', 40],
    ['style="font-size:32px"', 'style="--range-unit:1em"', 40],
    ['class="detent-pill"', 'class="detent-large"', 39],
    ['class="detent-pill detent-large"', '', 39],
  ])('with %s and %s the thumb is %i px, and the target no smaller', async (outer, inner, size) => {
    await open(`<div ${outer}>${range(`${inner} data-range-ticks="100"`)}</div>`, { script });
    const box = await page.box('#a');
    expectNear((await page.picture()).extent(is.thumb, box).width, size, 1);
    expect(box.height).toBeGreaterThanOrEqual(32);
    if (script) expectNear((await page.box('.range-mark')).x - box.x, size / 2);
  });

  test('an invalid slider takes its colour and a dashed line, and the error shows', async () => {
    const notes = '<p class="detent-hint">Hint</p><p class="detent-error">Wrong</p>';
    await open(field(range('style="--range-invalid-color:#f0f"') + notes), { script });
    const dashes = async () => {
      const { pixel } = await page.drawn();
      return [-7, -6].flatMap((across) =>
        [200, 201, 202, 203, 204, 205].filter((along) => pixel(along, across)[1] < 200),
      ).length;
    };
    expect([await page.texts('p'), await dashes()]).toEqual([['Hint'], 0]);
    await page.change(() => $('#a').setAttribute('aria-invalid', 'true'));
    expect([await page.texts('p'), (await page.drawn()).pixel(40, 0)]).toEqual([
      ['Hint', 'Wrong'],
      [255, 0, 255],
    ]);
    expect(await dashes()).toBeGreaterThan(0);
  });

  test('the dashed line passes behind the thumb', async () => {
    const tokens = '--range-invalid-color:#f0f;--range-thumb-color:#fff;--range-thumb-size:40px';
    await open(field(range(`aria-invalid="true" style="width:300px;${tokens}"`)), { script });
    const { pixel } = await page.drawn();
    const inThumb = [-7, -6].flatMap((across) =>
      [146, 148, 150, 152].map((along) => pixel(along, across)[1]),
    );
    expect(Math.min(...inThumb)).toBeGreaterThan(200);
  });
});

test('a required question shows its error after a try to submit, until it is answered', async () => {
  await open(
    `${field(`${range('required data-range-unanswered')}<p class="detent-error">Answer</p>`)}<button>Send</button>`,
  );
  expect(await page.texts('p')).toEqual([]);
  await page.click('button');
  expect(await page.texts('p')).toEqual(['Answer']);
  await page.focus();
  await page.press('ArrowUp');
  expect(await page.texts('p')).toEqual([]);
});

test('captions lie under the ends of the track, wrap, and displace no label', async () => {
  await open(
    field(
      `${range('max="10" data-range-labels="1"')}<div class="detent-ends"><span>Not at all likely to do so again</span><span>Sure</span></div>`,
    ),
  );
  const [[low, high], input, labels] = [
    await page.boxes('.detent-ends span'),
    await page.box('#a'),
    await page.boxes('.range-label'),
  ];
  expect(await page.texts('.range-label')).toHaveLength(11);
  expect([low.left, high.right]).toEqual([input.left, input.right]);
  expect(low.top).toBeGreaterThanOrEqual(labels[0].bottom);
  expect(low.height).toBeGreaterThan(24);
});

test.each([
  ['a field with stops', field(stops(['Very dissatisfied', 'OK']), 'How did we do today?')],
  [
    'a row with stops',
    `<div class="detent-row">${stops(['Very dissatisfied', 'OK'])}${output}</div>`,
  ],
  ['a row with numbers', `<div class="detent-row">${range('max="5000"')}${output}</div>`],
  [
    'a row with no answer',
    `<div class="detent-row">${range('data-range-unanswered="No answer"')}${output}</div>`,
  ],
])('in %s, the track stays where it is whatever the output says', async (_, body) => {
  await open(body);
  const before = await page.box('#a');
  await page.focus();
  for (const key of ['Home', 'End']) {
    await page.press(key);
    await page.rest();
    expect(await page.box('#a')).toEqual(before);
  }
});

test('in a row with an output, the marks lie on the track, also after a refresh', async () => {
  await open(`<div class="detent-row">${stops(['OK', 'Very dissatisfied'])}${output}</div>`);
  for (const value of [0, 1]) {
    await page.change(
      (given) => Object.assign($('#a'), { value: 0 }).setAttribute('data-range-secondary', given),
      value,
    );
    expectNear((await page.boxes('.range-mark'))[1].x, (await page.box('#a')).right - 10);
  }
});

test("the page's own ::after on an output stays", async () => {
  await open(`<style>output::after{content:" kg"}</style>${field(range())}`);
  expect(await page.run(() => getComputedStyle($('output'), '::after').visibility)).toBe('visible');
});
