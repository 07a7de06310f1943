// An output that follows the thumb, as a bubble or inside it.
import { describe, expect, test } from 'vitest';
import { has } from '../../contract.js';
import { centreAt, expectNear, group, range, usePage } from '../../harness.js';

const page = usePage();

const field = (output, input = '', attributes = '') =>
  `<div class="detent-field" style="width:300px" data-range ${attributes}><label for="a">Level</label>${range(input)}${output}</div>`;
const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

async function expectAtThumb() {
  const [input, output] = [await page.box('#a'), await page.box('output')];
  const isRtl = await page.run(() => $('#a').matches(':dir(rtl)'));
  const position = await page.run(() => Number($('#a').style.getPropertyValue('--range-position')));
  const half = (await page.run(() => parseFloat(getComputedStyle($('#a')).shapeMargin))) / 2;
  const along = half + position * (input.width - 2 * half);
  expectNear(middleOf(output)[0], isRtl ? input.right - along : input.left + along, 1);
}

describe.each(['detent-bubble', 'detent-on-thumb'])('%s', (name) => {
  const output = (text = '', more = '') =>
    `<output for="a" class="${name}" ${more}>${text}</output>`;

  test.each(['ltr', 'rtl'])('follows a drag, and stays inside at both ends (%s)', async (dir) => {
    await page.open(field(output(), 'data-range-template="{value} points"', `dir="${dir}"`));
    const input = await page.box('#a');
    await page.drag([0.5, 0.25]);
    expectNear(middleOf(await page.box('output'))[0], (await page.pointAt(0.25))[0]);
    expect(await page.output()).toBe('25 points');
    for (const key of ['Home', 'End']) {
      await page.press(key);
      await page.rest();
      const side = (key === 'Home') === (dir === 'ltr') ? 'left' : 'right';
      expectNear((await page.box('output'))[side], input[side], 0.5);
    }
    expect(await page.box('#a')).toEqual(input);
  });

  test.each([
    ['a short input', 'style="width:180px"'],
    ['an input with its own direction', 'dir="rtl"'],
    ['a thumb that is sized on the input', 'style="--range-unit:3em"'],
  ])('finds the thumb of %s', async (_, attributes) => {
    await page.open(field(output(), `value="20" ${attributes}`));
    await expectAtThumb();
    await page.change(() => ($('#a').style.width = '240px'));
    await expectAtThumb();
  });

  test.each([
    ['writes', ''],
    ['has kept for itself', 'data-range="off"'],
  ])('follows with a text that the page %s', async (_, attribute) => {
    await page.open(field(output('Mild', attribute), `oninput="$('output').value = 'Hot'"`));
    await page.drag([0.5, 0.8]);
    expect(await page.output()).toBe('Hot');
    expectNear(middleOf(await page.box('output'))[0], (await page.pointAt(0.8))[0]);
  });

  test('is an ordinary output with no script, on a vertical slider and in a group', async () => {
    const expectOrdinary = async () => {
      const [whole, value] = await page.boxes('.detent-field, output');
      expectNear(value.right, whole.right);
      expectNear(value.top, whole.top);
    };
    await page.open(field(output('50')), { script: '' });
    await expectOrdinary();
    await page.open(field(output('50'), 'style="writing-mode:vertical-lr;direction:rtl"'));
    await expectOrdinary();
    if (!has('groups')) return;
    const pair = group('class="detent-field"', [20, 60]).replace(/<\/fieldset>.*/, output());
    await page.open(`${pair}</fieldset>`);
    await expectOrdinary();
  });
});

const bubble = '<output for="a" class="detent-bubble"></output>';
const onThumb = '<output for="a" class="detent-on-thumb"></output>';

test('a bubble lies between the label and the thumb, and a hint stays under the track', async () => {
  await page.open(field(`${bubble}<p class="detent-hint">Hint</p>`, 'value="0"'));
  const [label, input, output, hint] = await page.boxes('label, #a, output, p');
  expect(output.top).toBeGreaterThanOrEqual(label.bottom);
  expectNear(output.bottom, input.top);
  expect(hint.top).toBeGreaterThanOrEqual(input.bottom);
});

test('a value in the thumb is drawn on it, and leaves the press to the slider', async () => {
  await page.open(field(onThumb, 'style="margin-top:9px" data-range-labels="50"'), {
    head: '<style>output{background:#f0f}</style>',
  });
  const [x, y] = middleOf(await page.box('output'));
  expectNear(y, middleOf(await page.box('#a'))[1]);
  expect((await page.picture()).at(x - 7, y - 9), 'over the thumb').toEqual([255, 0, 255]);
  await page.drag([0.5, 0.7]);
  expect(await page.values()).toEqual([70]);
});

test('it keeps with the thumb in each frame of a glide', async () => {
  await page.open(field(onThumb, 'step="50" data-range-snap style="--range-duration:2s"'));
  await page.hold([0.5, 0.7]);
  await page.driver.up();
  const frames = await page.run(async () => {
    const seen = [];
    while (seen.length < 3) {
      await nextFrame();
      const { x, width } = $('output').getBoundingClientRect();
      const position = Number($('#a').style.getPropertyValue('--range-position'));
      seen.push({ position, centre: x + width / 2 - $('#a').getBoundingClientRect().x });
    }
    return seen;
  });
  expect(frames[0].position).toBeGreaterThan(0.5);
  for (const { position, centre } of frames) expectNear(centre, centreAt(position), 0.5);
});

test('no other output is given a style', async () => {
  await page.open(field('<output for="a"></output>'));
  await page.drag([0.5, 0.7]);
  expect(await page.run(() => $('output').getAttribute('style'))).toBe(null);
});

test('it is an ordinary output again once its slider is released', async () => {
  await page.open(field(bubble));
  await page.change(() => $('#a').setAttribute('data-range', 'off'));
  expectNear((await page.box('output')).right, (await page.box('.detent-field')).right);
  if (has('puts your markup back'))
    expect(await page.run(() => $('output').getAttribute('style'))).toBe(null);
});

test.runIf(has('Any other option'))(
  'an unanswered slider hides it until the first press',
  async () => {
    await page.open(field(bubble, 'data-range-unanswered'));
    const isSeen = () => page.run(() => $('output').checkVisibility({ opacityProperty: true }));
    expect(await isSeen()).toBe(false);
    await page.drag([0.3]);
    expect(await isSeen()).toBe(true);
  },
);
