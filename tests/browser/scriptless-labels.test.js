import { test } from 'vitest';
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
