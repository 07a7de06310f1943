import { describe, expect, test } from 'vitest';
import { datalist, engine, expectNear, range, stylesheet, usePage } from './harness.js';

const page = usePage();
const listed = (id, width) =>
  range(`list="${id}-marks" style="width:${width}px"`, id) + datalist([0, 100], `${id}-marks`);
const sliders = `<p>${listed('a', 200)}<br>${listed('b', 250)}</p><div>${listed('c', 300)}</div>`;

// WebKit draws no datalist.
test.skipIf(engine === 'webkit').each([
  ['the document', sliders],
  [
    'a shadow root',
    `<main><template shadowrootmode="open">${stylesheet}${sliders}</template></main>`,
  ],
])('with no script, each datalist in %s hangs under its own input', async (_, body) => {
  await page.open(body, { script: '' });
  const boxes = await page.run(() =>
    [...($('main')?.shadowRoot ?? document).querySelectorAll('input, datalist')].map((one) =>
      one.getBoundingClientRect().toJSON(),
    ),
  );
  for (const index of [0, 2, 4]) {
    const [input, list] = boxes.slice(index);
    for (const side of ['left', 'right', 'bottom']) expectNear(list[side], input[side]);
  }
});

describe.skipIf(engine === 'webkit').each([
  [
    'words',
    '',
    '<option>Low</option><option>Medium</option><option>High</option><option>Top</option>',
  ],
  [
    'times',
    'min="08:00" max="18:00"',
    ['08:00', '09:00', '10:00', '18:00']
      .map((time) => `<option value="${time}">${time}</option>`)
      .join(''),
  ],
])('with no script, options that are %s', (_, bounds, options) => {
  test.each([
    ['in a field', 'class="detent-field" style="width:300px"'],
    ['in a block', ''],
    ['from right to left', 'dir="rtl"'],
  ])('are evenly spread %s', async (_, parent) => {
    await page.open(
      `<div ${parent}>${range(`list="marks" ${bounds}`)}<datalist id="marks">${options}</datalist></div>`,
      { script: '' },
    );
    const input = await page.box('#a');
    const labels = (await page.boxes('option')).sort((one, other) => one.left - other.left);
    const gaps = labels.slice(1).map(({ left }, index) => left - labels[index].right);
    expectNear(labels[0].left, input.left);
    expectNear(labels[3].right, input.right);
    expect(gaps[0]).toBeGreaterThan(20);
    for (const gap of gaps) expectNear(gap, gaps[0]);
  });
});
