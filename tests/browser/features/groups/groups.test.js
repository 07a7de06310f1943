import { expect, test } from 'vitest';
import { centreAt, datalist, expectNear, group, range, usePage } from '../../harness.js';
import { is } from '../../picture.js';

const page = usePage();

test('two thumbs share a track, with the fill between them and one output', async () => {
  await page.open(group('data-range-format="currency:USD"', [20, 80]));
  const { thumbs, fill } = await page.drawn();
  [66, 234].forEach((expected, end) => {
    expectNear(thumbs[end], expected);
    expectNear(fill[end], expected);
  });
  expect(await page.output()).toMatch(/^\$20 ?– ?\$80$/);
  expect([await page.valueText('#a'), await page.valueText('#b')]).toEqual(['$20', '$80']);
});

test.each([
  [
    [100, 100],
    [1, 0.6],
    [60, 100],
  ],
  [
    [100, 100],
    [1, 1.03, 0.6],
    [60, 100],
  ],
  [
    [0, 0],
    [0, 0.4],
    [0, 40],
  ],
  [
    [50, 50],
    [0.5, 0.2],
    [20, 50],
  ],
  [
    [50, 50],
    [0.5, 0.8],
    [50, 80],
  ],
  [[50, 50], [0.1], [10, 50]],
  [
    [40, 60],
    [0.4, 0.9],
    [60, 60],
  ],
])('from %j, a drag along %j gives %j', async (values, path, expected) => {
  await page.open(group('', values));
  await page.drag(path);
  expect(await page.values()).toEqual(expected);
});

test('a click moves the nearer thumb and focuses it', async () => {
  await page.open(group('', [40, 60]));
  await page.drag([0.8]);
  expect([await page.values(), await page.focused()]).toEqual([[40, 80], 'b']);
  await page.drag([0.2]);
  expect([await page.values(), await page.focused()]).toEqual([[20, 80], 'a']);
  expect(await page.heard()).toEqual(['input b 80', 'change b 80', 'input a 20', 'change a 20']);
});

test.each([
  [['disabled', ''], 0.45, [40, 45]],
  [['', 'disabled'], 0.55, [55, 60]],
])('with %j, a click moves the enabled thumb', async (each, at, expected) => {
  await page.open(group('data-range-push', [40, 60], each));
  await page.drag([at]);
  expect(await page.values()).toEqual(expected);
});

test.each([
  ['data-range-gap="10"', 'End', ['change a 50']],
  ['data-range-gap="10" data-range-push', 'End', ['change a 90', 'change b 100']],
  ['data-range-max-gap="30"', 'Home', ['change a 30']],
  ['data-range-max-gap="30" data-range-push', 'Home', ['change a 0', 'change b 30']],
  [
    'data-range-gap="20" data-range-max-gap="20" data-range-push',
    'ArrowLeft',
    ['change a 39', 'change b 59'],
  ],
])('with %s, %s on the lower of [40, 60] gives %j', async (options, key, changes) => {
  await page.open(group(options, [40, 60]));
  await page.press('Tab', key);
  expect(await page.heard('change')).toEqual(changes);
  expect(await page.heard('input')).toHaveLength(changes.length);
});

test('three thumbs push each other', async () => {
  await page.open(group('data-range-gap="5" data-range-push', [10, 30, 50]));
  await page.drag([0.1, 0.7]);
  expect(await page.values()).toEqual([70, 75, 80]);
});

test('the span drags whole, and a click on it moves the nearer thumb', async () => {
  await page.open(group('data-range-drag-span', [20, 40]));
  await page.drag([0.3, 1.1]);
  expect(await page.heard('change')).toEqual(['change a 80', 'change b 100']);
  await page.drag([0.94]);
  expect(await page.values()).toEqual([80, 94]);
});

test('tighter bounds of its own limit a thumb on the shared track', async () => {
  await page.open(group('', [20, 80], ['max="50"', 'min="30"']));
  expectNear((await page.drawn()).thumbs[0], centreAt(0.2));
  await page.drag([0.2, 0.7]);
  expect(await page.values()).toEqual([50, 80]);
  const { thumbs } = await page.drawn();
  expectNear(thumbs[0], centreAt(0.5));
  expectNear(thumbs[1], centreAt(0.8));
});

test.each([0, 1])('only the thumb under the pointer shows hover (%i)', async (hovered) => {
  await page.open(group('', [20, 80]));
  await page.moveTo(await page.pointAt([0.2, 0.8][hovered]));
  const box = await page.box('#a');
  const halves = [
    { ...box, right: box.left + 130 },
    { ...box, left: box.left + 170 },
  ];
  const grown = async () => {
    const picture = await page.picture();
    return halves.map((half) => picture.extent(is.thumb, half).width > 21);
  };
  await expect.poll(grown).toEqual([hovered === 0, hovered === 1]);
});

test('a script may set the ends in any order; an end alone stops at its neighbour', async () => {
  await page.open(group('data-range-gap="5"', [20, 40]));
  const write = (...writes) =>
    page.run((all) => {
      for (const [id, value] of all) $(id).value = value;
      return [$('#a').value, $('#b').value].join();
    }, writes);
  expect(await write(['#a', 80], ['#b', 90])).toBe('80,90');
  expect(await write(['#b', 15], ['#a', 5])).toBe('5,15');
  expect(await write(['#a', 70])).toBe('10,15');
  expect(await write(['#b', 99])).toBe('10,99');
  expect(await page.heard()).toEqual([]);
});

test('a label moves the nearer thumb, and a snapping thumb is not drawn past its neighbour', async () => {
  await page.open(
    group('data-range-snap', [0, 100], ['list="marks"', '']) + datalist([0, 30, 60, 100]),
  );
  await page.click('.range-mark:nth-child(3) .range-label');
  expect(await page.values()).toEqual([0, 60]);
  await page.hold([0, 0.9]);
  await page.rest();
  expect((await page.drawn()).thumbs).toHaveLength(1);
  await page.release();
  expect(await page.values()).toEqual([60, 60]);
});

test('members may come and go', async () => {
  await page.open(group('data-range-labels', [20, 50]));
  await page.change(
    (html) => $('fieldset').insertAdjacentHTML('beforeend', html),
    range('value="80"', 'c'),
  );
  expect((await page.drawn()).thumbs).toHaveLength(3);
  await page.change(() => $('#a').remove());
  const { thumbs, fill } = await page.drawn('#b');
  expect(thumbs).toHaveLength(2);
  expectNear(fill[0], 150);
  expect(await page.boxes('.range-scale')).toHaveLength(1);
});

test.each([
  [
    'a snapping slider',
    range('value="20" list="marks" data-range-snap') + datalist([0, 20, 70]),
    ['input a 70', 'change a 70'],
  ],
  [
    'a pushing group',
    group('data-range-push', [20, 20]),
    ['input b 21', 'input a 21', 'change b 21', 'change a 21'],
  ],
  ['a blocked group', group('', [20, 20]), []],
])("a screen reader's step on %s", async (_, body, expected) => {
  await page.open(body);
  await page.run(() => {
    HTMLInputElement.prototype.stepUp.call($('#a'));
    for (const type of ['input', 'change'])
      $('#a').dispatchEvent(new Event(type, { bubbles: true }));
  });
  expect(await page.heard()).toEqual(expected);
});

test.each([
  ['', [20, 50], [0.2, 0.8], [50, 80], 'b'],
  ['', [20, 50], [0.5, 0.1], [10, 20], 'a'],
  ['', [20, 50], [0.2, 0.8, 0.3], [30, 50], 'a'],
  ['', [20, 40, 60], [0.2, 0.9], [40, 60, 90], 'c'],
  ['data-range-gap="10"', [20, 50], [0.2, 0.55], [50, 60], 'b'],
  ['data-range-snap data-range-ticks="25"', [25, 50], [0.25, 0.8], [50, 75], 'b'],
])(
  'with swap %s, from %j a drag along %j gives %j, and the focus follows',
  async (options, values, path, expected, focused) => {
    await page.open(group(`data-range-swap ${options}`, values));
    await page.run(() =>
      document.addEventListener(
        'input',
        () => Number($('#a').value) > $('#b').value && errors.push('crossed'),
      ),
    );
    await page.drag(path);
    expect([await page.values(), await page.focused()]).toEqual([expected, focused]);
    expect(await page.heard('change')).toHaveLength(
      expected.filter((value, index) => value !== values[index]).length,
    );
    expect(await page.boxes('[data-range-dragging]')).toEqual([]);
    const { thumbs } = await page.drawn();
    expected.forEach((value, index) => expectNear(thumbs[index], centreAt(value / 100)));
  },
);

test('the thumbs stay on the track when the page around them moves', async () => {
  await page.open(
    `<div data-range-group style="display:flex"><span>From</span>${range('value="20"')}${range('value="80"', 'b')}</div>`,
  );
  await page.change(() => ($('span').textContent = 'A longer word'));
  expect(await page.box('#b')).toEqual(
    Object.fromEntries(
      Object.entries(await page.box('#a')).map(([side, px]) => [side, expect.closeTo(px, 1)]),
    ),
  );
});

test.each([
  ['low', ['disabled', ''], 0.2],
  ['high', ['', 'disabled'], 0.8],
  ['low', ['data-range-readonly', ''], 0.2],
])('a press on a locked %s thumb moves nothing (%#)', async (_, each, place) => {
  await page.open(group('', [20, 80], each));
  await page.drag([place]);
  await page.drag([place, 0.5]);
  expect([await page.values(), await page.heard()]).toEqual([[20, 80], []]);
  await page.drag([0.4]);
  expect(await page.values()).toContain(40);
});

test.each([{ secondary: 90 }, { zones: [50] }, { labels: 50 }])(
  'the option %j is drawn from the second input as from the first',
  async (options) => {
    const pictureWith = async (id) => {
      await page.open(group('', [20, 80]));
      if (id) await page.change((one, given) => void Detent.enhance($(one), given), id, options);
      const { pixel } = await page.drawn();
      return [
        [30, 100, 200, 250].map((along) => pixel(along, 0)),
        await page.texts('.range-label'),
      ];
    };
    const onFirst = await pictureWith('#a');
    expect(await pictureWith('#b')).toEqual(onFirst);
    expect(await pictureWith()).not.toEqual(onFirst);
  },
);
