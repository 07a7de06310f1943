import { expect, test } from 'vitest';
import { range, usePage } from '../../harness.js';
import { field, likert, narrowForm, stops } from '../../narrow-form.js';

const page = usePage();
const open = narrowForm(page);

test('words above both ends leave the numbers below them', async () => {
  const words =
    '<option value="0" label="Never" data-range-side="above"><option value="10" label="Always" data-range-side="above">';
  await open(
    `${range('max="10" list="marks" data-range-labels="1"')}<datalist id="marks">${words}</datalist>`,
  );
  expect((await page.texts('.range-label')).join(' ')).toBe('0 Never 1 2 3 4 5 6 7 8 9 10 Always');
});

test.each(['ltr', 'rtl'])(
  'long labels wrap before any is dropped, and unwrap with room (%s)',
  async (dir) => {
    await open(`<div dir="${dir}">${field(stops(likert))}</div><p>After</p>`);
    const boxes = (await page.boxes('.range-label')).toSorted((one, other) => one.x - other.x);
    expect(await page.texts('.range-label')).toEqual(likert);
    boxes
      .slice(1)
      .forEach(({ left }, index) => expect(left).toBeGreaterThan(boxes[index].right - 1));
    expect((await page.box('p')).top).toBeGreaterThan(boxes[0].bottom);
    await page.change(() => ($('form').style.width = '900px'));
    await expect.poll(async () => (await page.box('.range-label')).height).toBeLessThan(20);
  },
);
