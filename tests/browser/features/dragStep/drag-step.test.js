import { expect, test } from 'vitest';
import { group, range, usePage } from '../../harness.js';

const page = usePage();
const bounds = 'min="5500" max="899500"';
const amount = (more = '') => range(`${bounds} value="237512" data-range-drag-step="1000" ${more}`);
const inputs = async () => (await page.heard('input')).map((line) => Number(line.split(' ')[2]));
const unround = async () => (await inputs()).filter((value) => value % 1000);

test.each(['', 'data-range-curve="log"', 'step="any"', 'data-range-snap="step"', 'dir="rtl"'])(
  'a drag gives multiples, and reaches both ends (%s)',
  async (more) => {
    await page.open(amount(more));
    await page.drag([0.93, 0.41, 0.57]);
    expect([(await inputs()).length > 3, await unround()]).toEqual([true, []]);
    await page.drag([0.5, 1]);
    await page.drag([0.5, 0]);
    expect(await unround()).toEqual([899_500, 5500]);
  },
);

test.each([
  ['', ['ArrowRight', 'ArrowRight', 'ArrowLeft', 'PageUp'], [238_000, 239_000, 238_000, 327_000]],
  [
    'step="any"',
    ['ArrowLeft', 'End', 'ArrowLeft', 'Home', 'ArrowUp'],
    [237_000, 899_500, 899_000, 5500, 6000],
  ],
  ['data-range-big-step="10000"', ['PageUp', 'Shift+ArrowDown'], [248_000, 238_000]],
  [
    'data-range-blocked="238000, 238500 241500" data-range-limits="0 242700"',
    ['ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowDown'],
    [242_000, 242_700, 242_000, 237_000],
  ],
])('the keys go by multiples (%s)', async (more, keys, values) => {
  await page.open(amount(more));
  await page.press('Tab', ...keys);
  expect([await inputs(), await page.warnings()]).toEqual([values, []]);
});

test("buttons, the wheel and a number input's arrows do too, and typing and scripts keep `step`", async () => {
  await page.open(
    `${amount('data-range-wheel')}<button data-range-for="a" data-range-action="down">Less</button><input type="number" data-range-for="a">`,
  );
  await page.click('button');
  await page.change(() => ($('#a').value = 100_400));
  await page.focus();
  await page.moveTo(await page.pointAt(0.5));
  await page.wheel(-120);
  await page.focus('[type=number]');
  await page.press('Control+a', ...'77777', 'Enter', 'ArrowUp');
  await page.change(() => $('#a').stepUp());
  expect([await page.heard('change'), await page.values()]).toEqual([
    [237_000, 101_000, 77_777, 78_000].map((value) => `change a ${value}`),
    [78_001],
  ]);
});

test.each(['data-range-push', 'data-range-swap', 'data-range-drag-span'])(
  'every thumb of a group goes by it (%s)',
  async (option) => {
    await page.open(
      group(`data-range-drag-step="1000" ${option}`, [200_000, 400_000], 'max="900000"'),
    );
    await page.drag([0.33, 0.47]);
    await page.drag([0.1, 0.83]);
    expect([(await inputs()).length > 3, await unround()]).toEqual([true, []]);
  },
);

test('on a calendar it counts from `min`, and a script can set it', async () => {
  await page.open(
    `${range('min="2027-03-01" max="2027-06-01" value="2027-03-03"')}<output for="a"></output>`,
  );
  await page.change(() => void Detent.enhance($('#a'), { format: 'date', dragStep: '7d' }));
  await page.press('Tab', 'ArrowUp');
  expect(await page.output()).toBe('Mar 8, 2027');
});

test('months go by the nearest to each multiple', async () => {
  await page.open(
    `${range('min="2027-01" max="2030-01" value="2027-01" data-range-format="month" data-range-drag-step="90d"')}<output for="a"></output>`,
  );
  await page.press('Tab', 'ArrowUp', 'ArrowUp');
  expect(await page.output()).toBe('July 2027');
});
