import { beforeAll, expect, test } from 'vitest';
import { has, ifItHas } from '../../contract.js';
import { datalist, group, range, usePage } from '../../harness.js';

const page = usePage({ touch: true });
const open = (body) =>
  page.open(`<div style="margin:300px 0 3000px">${body}</div>${datalist([0, 20, 70, 100])}`);
const kinds = [
  ['plain', range('value="20" data-range')],
  ['snapping', range('value="20" list="marks" data-range-snap')],
  ...ifItHas('groups', ['grouped', group('', [0, 20])]),
];
let session;

beforeAll(async () => {
  const { playwright } = page.driver;
  session = await playwright.context().newCDPSession(playwright);
});

const touch = (type, ...points) =>
  session.send('Input.dispatchTouchEvent', {
    type,
    touchPoints: points.map(([x, y], id) => ({ x, y, id })),
  });

async function swipe([fromX, fromY], [x, y]) {
  await touch('touchStart', [fromX, fromY]);
  for (let step = 1; step <= 8; step++)
    await touch('touchMove', [fromX + ((x - fromX) * step) / 8, fromY + ((y - fromY) * step) / 8]);
}

async function lift() {
  await touch('touchEnd');
  await page.rest();
}

test('the target is 44 px tall', async () => {
  await open(range());
  expect((await page.box('#a')).height).toBeGreaterThanOrEqual(44);
});

// This comes before any swipe, since Chromium sends no `click` for a tap that stops a fling.
test('a tap on the edge of a label gives exactly its value', async () => {
  await open(range('value="20" data-range-labels="20"'));
  const label = (await page.boxes('.range-label')).at(-2);
  await touch('touchStart', [label.x + 2, label.y + label.height / 2]);
  await lift();
  await expect.poll(page.values).toEqual([80]);
});

test.each(['bar', 'pill', 'fader', 'hairline', 'dots', 'split', 'soft'])(
  'the %s look keeps the target, and shows its thumb',
  async (look) => {
    await open(
      `<link rel="stylesheet" href="/dist/looks.css">${range(`class="detent-${look}" style="--range-thumb-border-color:#f00;--range-thumb-color:#f00;--range-thumb-image:none"`)}`,
    );
    expect((await page.box('#a')).height).toBeGreaterThanOrEqual(44);
    expect((await page.drawn()).thumbs).toHaveLength(1);
  },
);

test.each(kinds)('a tap moves a %s slider', async (_, body) => {
  await open(body);
  await touch('touchStart', await page.pointAt(0.7));
  await lift();
  expect((await page.heard()).map((line) => line.replace(/ . /, ' '))).toEqual([
    'input 70',
    'change 70',
  ]);
});

test.each(kinds)('a drag may start anywhere on a %s track', async (_, body) => {
  await open(body);
  const [x, y] = await page.pointAt(0.45);
  await swipe([x, y + 18], await page.pointAt(0.7));
  await lift();
  expect(await page.heard('change')).toEqual([expect.stringMatching(/ 70$/)]);
});

test.each(kinds)(
  'a vertical swipe on a %s slider scrolls the page and changes nothing',
  async (_, body) => {
    await open(body);
    const before = await page.values();
    const [x, y] = await page.pointAt(0.7);
    await swipe([x, y], [x + 9, y - 200]);
    await lift();
    expect(await page.run(() => scrollY)).toBeGreaterThan(100);
    expect([await page.values(), await page.heard()]).toEqual([before, []]);
    expect(await page.focused()).toBe('');
  },
);

test.each(kinds)('a slow drag on a %s slider only rises', async (_, body) => {
  await open(body);
  const [x, y] = await page.pointAt(0.2);
  await touch('touchStart', [x, y]);
  for (let step = 1; step <= 35; step++) await touch('touchMove', [x + 3 * step, y]);
  await lift();
  const values = (await page.heard('input')).map((line) => Number(line.split(' ')[2]));
  expect(values.at(-1)).toBeGreaterThan(50);
  expect(values).toEqual(values.toSorted((one, other) => one - other));
});

test('with labels, a drag may start at the lower edge of the target', async () => {
  await open(range('value="20" data-range-labels="20"'));
  const [x, y] = await page.pointAt(0.2);
  await swipe([x, y + 19], [x + 140, y + 19]);
  await lift();
  expect(await page.heard('change')).toEqual(['change a 70']);
});

test('the keys work after the page has taken the slider away under a finger', async () => {
  await open(kinds[0][1]);
  await touch('touchStart', await page.pointAt(0.2));
  await page.change(() => (window.gone = $('#a')).remove());
  await lift();
  await page.change(() => $('div').append(window.gone));
  await page.focus();
  await page.press('ArrowUp');
  expect(await page.values()).toEqual([21]);
});

test.each(kinds)('a second finger does not move a %s slider', async (_, body) => {
  await open(body);
  const [held, other] = [await page.pointAt(0.7), await page.pointAt(0.4)];
  await swipe(await page.pointAt(0.2), held);
  await touch('touchStart', held, other);
  await touch('touchMove', held, [other[0] - 4, other[1]]);
  await lift();
  expect(await page.heard('change')).toEqual([expect.stringMatching(/ 70$/)]);
});

test.each(['data-range', 'data-range-snap="step"'])(
  "one that the page's CSS makes vertical takes a vertical drag (%s)",
  async (option) => {
    const turned = 'writing-mode: vertical-lr; direction: rtl; width: 44px; height: 300px';
    await open(`<style>#a { ${turned} }</style>${range(`value="20" step="10" ${option}`)}`);
    await swipe(await page.pointAt(0.2), await page.pointAt(0.7));
    await lift();
    await expect.poll(() => page.heard('change')).toEqual(['change a 70']);
  },
);

test.runIf(has('`vertical`'))('a vertical slider takes a vertical drag', async () => {
  await open(range('value="20" data-range-vertical'));
  await swipe(await page.pointAt(0.2), await page.pointAt(0.7));
  await lift();
  expect([await page.heard('change'), await page.run(() => scrollY)]).toEqual([['change a 70'], 0]);
});

test.each(['a second finger', 'a cancel'])(
  '%s leaves a legal value and one change',
  async (what) => {
    await open(kinds[1][1]);
    const held = await page.pointAt(0.6);
    await swipe(await page.pointAt(0.2), held);
    if (what === 'a cancel') await touch('touchCancel');
    else {
      await touch('touchStart', held, await page.pointAt(0));
      await touch('touchEnd');
    }
    await page.rest();
    expect([await page.heard(), await page.boxes('[data-range-dragging]')]).toEqual([
      ['input a 70', 'change a 70'],
      [],
    ]);
  },
);

test('a tap sends the page the events that it does on a bare input', async () => {
  const taps = [];
  for (const body of [range('value="20" data-range="off"'), ...kinds.map(([, one]) => one)]) {
    await open(body);
    await page.run(() => {
      const types = 'pointerdown touchstart pointerup touchend mousedown mouseup click';
      for (const type of types.split(' '))
        document.addEventListener(type, (event) =>
          heard.push(`page ${type} ${event.defaultPrevented}`),
        );
    });
    await touch('touchStart', await page.pointAt(0.7));
    await lift();
    taps.push(await page.heard('page'));
  }
  expect(taps[0]).toContain('page touchend false');
  expect(taps.slice(1)).toEqual(kinds.map(() => taps[0]));
});

test.each(['touchstart', ...ifItHas('from your own listener', 'touchmove')])(
  'a page that cancels %s holds the thumb, as on a bare input',
  async (type) => {
    for (const body of [range('value="20" data-range="off"'), ...kinds.map(([, one]) => one)]) {
      await open(body);
      const before = await page.values();
      await page.run(
        (name) =>
          document.addEventListener(name, (event) => event.preventDefault(), { passive: false }),
        type,
      );
      await swipe(await page.pointAt(0.2), await page.pointAt(0.7));
      await lift();
      (await page.values()).forEach((value, index) =>
        expect(Math.abs(value - before[index])).toBeLessThan(2),
      );
    }
  },
);

test.runIf(has('step buttons'))(
  'a step button moves once for a tap, repeats while held, and not for a swipe',
  async () => {
    await open(
      `${range('data-range')}<button data-range-for="a" data-range-action="up">More</button>`,
    );
    const { x, y } = await page.box('button');
    const point = [x + 10, y + 10];
    await touch('touchStart', point);
    await lift();
    await expect.poll(page.heard).toEqual(['input a 51', 'change a 51']);
    await touch('touchStart', point);
    await expect.poll(async () => (await page.values())[0]).toBeGreaterThan(53);
    await lift();
    const values = await page.values();
    await swipe(point, [point[0], point[1] - 150]);
    await lift();
    expect([await page.values(), await page.heard('change')]).toEqual([
      values,
      ['change a 51', `change a ${values[0]}`],
    ]);
  },
);

test('a tap leaves no tooltip behind', async () => {
  await open(range('data-range-tooltip'));
  await touch('touchStart', await page.pointAt(0.8));
  await lift();
  expect([await page.values(), await page.texts('.range-tooltip')]).toEqual([[80], []]);
});
