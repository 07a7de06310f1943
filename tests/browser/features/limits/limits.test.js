import { describe, expect, test } from 'vitest';
import { centreAt, datalist, expectNear, group, range, usePage } from '../../harness.js';
import { is } from '../../picture.js';

const page = usePage();
const value = async () => (await page.values())[0];
async function valuesAfter(...keys) {
  const values = [];
  await page.focus();
  for (const key of keys) values.push((await page.press(key), await value()));
  return values;
}
const directions = ['', 'dir="rtl"', 'data-range-vertical'];

test('a thumb stays within its limits, by key, drag and script, on a track that spans the bounds', async () => {
  await page.open(
    `${range('value="5" data-range-limits="20 80"')}<input type="number" data-range-for="a">`,
  );
  expect([await value(), ...(await valuesAfter('End', 'ArrowUp', 'Home'))]).toEqual([
    20, 80, 80, 20,
  ]);
  await page.drag([0.2, 1]);
  expectNear((await page.drawn()).thumb, centreAt(0.8));
  await page.change(() => ($('#a').value = 0));
  expect([await value(), await page.run(() => $('[type=number]').max)]).toEqual([20, '80']);
});

test('a snapping thumb does not follow the pointer past a limit', async () => {
  await page.open(range('step="10" data-range-snap data-range-limits="20 80"'));
  await page.hold([0.5, 1]);
  await page.rest();
  expectNear((await page.drawn()).thumb, centreAt(0.8));
  await page.release();
});

test('keys skip what is blocked, and a drag or a script ends on the nearest that is not', async () => {
  await page.open(range('step="5" value="40" data-range-blocked="30 60, 75"'));
  expect(await value()).toBe(30);
  expect(await valuesAfter('ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown')).toEqual([
    60, 65, 70, 80, 70,
  ]);
  await page.drag([0.7, 0.4]);
  expect(await value()).toBe(30);
  await page.change(() => ($('#a').value = 55));
  expect(await value()).toBe(60);
  expect((await page.heard('input')).filter((line) => / (35|4.|5.|75)$/.test(line))).toEqual([]);
});

test.each([
  [
    'stops',
    `${range('value="0" list="marks" data-range-snap data-range-blocked="40"')}${datalist([0, 40, 90])}`,
    90,
  ],
  [
    'times',
    range('value="09:00" step="1h" data-range-format="time" data-range-blocked="09:00 12:00"'),
    12 * 36e5,
  ],
  [
    'a curve',
    range('min="1" max="1000" value="10" data-range-curve="log" data-range-blocked="10 100"'),
    100,
  ],
  ['a group', group('data-range-blocked="30 60" data-range-push', [30, 30]), 60],
])('a key skips a blocked stretch among %s', async (_, body, expected) => {
  await page.open(body);
  expect([await valuesAfter('ArrowUp'), await page.warnings()]).toEqual([[expected], []]);
});

test('a script can pass arrays', async () => {
  await page.open(range('value="29"'));
  await page.change(
    () => void Detent.enhance($('#a'), { limits: [10, 90], blocked: [30, 31, [40, 95]] }),
  );
  expect(await valuesAfter('ArrowUp', 'End', 'Home')).toEqual([32, 40, 10]);
});

test.each([
  'data-range-limits="80 20"',
  'data-range-limits="20"',
  'data-range-limits="low high"',
  'data-range-limits="200 300"',
  'data-range-limits="20.2 20.8"',
  'data-range-blocked="-1 101"',
  'data-range-blocked="10 20 30"',
])('%s gets one warning and is ignored', async (option) => {
  await page.open(range(option));
  expect([await valuesAfter('Home', 'End'), await page.warnings()]).toEqual([
    [0, 100],
    [expect.stringContaining(option)],
  ]);
});

describe.each(directions)('drawn %s', (attribute) => {
  test('what is blocked or beyond a limit is hatched', async () => {
    const options =
      'data-range-limits="10 90" data-range-blocked="50 70" style="--range-blocked-color:#f0f"';
    await page.open(range(`value="30" ${options} ${attribute}`));
    const { pixel } = await page.drawn();
    const stripesAt = (start) =>
      Array.from({ length: 14 }, (_, along) => is.tick(pixel(start + along, 0))).filter(Boolean)
        .length;
    for (const start of [4, 22, 152, 190, 264, 282]) expectNear(stripesAt(start), 6, 3);
    expect([41, 133, 209, 245].map(stripesAt)).toEqual([0, 0, 0, 0]);
  });
});

test.each([
  'blocked="1,000 2,000"',
  'blocked="1,500"',
  'blocked="0,5 1,5"',
  'blocked="2,5 7,5"',
  'limits="1,000 2,000"',
])('%s gets a warning that names the comma, and blocks nothing', async (option) => {
  await page.open(range(`max="5000" value="1" data-range-${option}`));
  expect([await page.values(), await page.warnings()]).toEqual([
    [1],
    [expect.stringContaining('comma')],
  ]);
});

test('a comma with no space parts values that leave no doubt', async () => {
  await page.open(range('max="500" value="100" data-range-blocked="100,200 300"'));
  expect([await page.values(), await page.warnings()]).toEqual([[101], []]);
});

test.each(['13,4', '4,13', '13,4,4', '13,3 5'])(
  'blocked="%s" may list its values in any order',
  async (list) => {
    await page.open(range(`max="20" value="3" data-range-blocked="${list}"`));
    await page.press('Tab', 'ArrowUp');
    await page.change(() => ($('#a').value = 12));
    await page.press('ArrowUp');
    expect([await page.heard('change'), await page.warnings()]).toEqual([
      ['change a 5', 'change a 14'],
      [],
    ]);
  },
);
