// What a slider must leave to the browser, or get over, when we take the mouse and the keys.
import { describe, expect, test } from 'vitest';
import { has } from '../../contract.js';
import { range, usePage } from '../../harness.js';
import { mac } from '../../stand-ins.js';

const page = usePage();
const snapping = 'data-range-snap data-range-labels="25"';
const isDragging = (one = page) => one.run(() => 'rangeDragging' in $('#a').dataset);

describe('with a browser of its own', () => {
  // After a right click, WebKitGTK's driver reports that button as down for good.
  const page = usePage({});

  test('a right click on the track moves nothing, and the page gets its menu', async () => {
    await page.open(range(`${snapping} oncontextmenu="window.menus = 1; return false"`));
    await page.driver.rightClick(...(await page.pointAt(1)).map(Math.round));
    await page.rest();
    expect([await page.values(), await page.heard(), await isDragging(page)]).toEqual([
      [50],
      [],
      false,
    ]);
    expect(await page.run(() => window.menus)).toBe(1);
  });
});

test.runIf(has('from your own listener')).each(['Alt', 'Meta', 'Control'])(
  "%s with an arrow is the browser's",
  async (modifier) => {
    await page.open(range(snapping));
    await page.run(() => {
      window.cancelled = [];
      const { preventDefault } = Event.prototype;
      KeyboardEvent.prototype.preventDefault = function () {
        window.cancelled.push(this.key);
        preventDefault.call(this);
      };
    });
    await page.focus();
    await page.press(`${modifier}+ArrowUp`, 'ArrowDown');
    expect(await page.run(() => window.cancelled)).toEqual(['ArrowDown']);
  },
);

describe.each([
  ['a plain slider', 'data-range step="25"'],
  ['a snapping slider', snapping],
])('%s', (_, options) => {
  test('ends its drag when the release of the mouse is lost', async () => {
    const head = `<script>for (const type of ['pointerup', 'mouseup', 'click'])
      addEventListener(type, (event) => event.stopImmediatePropagation(), true)</script>`;
    await page.open(range(options), { head });
    await page.drag([0.5, 0.75]);
    expect(await isDragging()).toBe(true);
    await page.slideTo(await page.pointAt(0));
    await page.rest();
    expect([await page.values(), await page.heard('change'), await isDragging()]).toEqual([
      [75],
      ['change a 75'],
      false,
    ]);
  });

  test.runIf(has('`Detent.observe()`'))(
    'sends `input` out of a shadow root, and keeps `change` inside',
    async () => {
      await page.open('<div></div>');
      await page.change((markup) => {
        const root = $('div').attachShadow({ mode: 'open' });
        root.innerHTML = markup;
        Detent.observe(root);
        root.firstChild.focus();
        for (const [place, target] of Object.entries({ inside: root, outside: document })) {
          for (const type of ['input', 'change'])
            target.addEventListener(type, () => heard.push(`${type} ${place}`));
        }
      }, range(options));
      await page.press('ArrowUp');
      expect(await page.heard()).toEqual(['input inside', 'input outside', 'change inside']);
    },
  );
});

test.runIf(has('`wheel`')).each(['wheel', 'reset'])(
  "with only %s, a click and a drag are the browser's own, and give the focus",
  async (option) => {
    const listeners = ['input', 'change'].map(
      (type) => `on${type}="heard.push('trusted ' + event.isTrusted)"`,
    );
    await page.open(range(`data-range-${option} ${listeners.join(' ')}`), { head: mac.head });
    await page.drag([0.2]);
    await page.drag([0.2, 0.7]);
    expect([
      await page.values(),
      new Set(await page.heard('trusted')),
      await page.focused(),
    ]).toEqual([[70], new Set(['trusted true']), 'a']);
  },
);

test.each(['dir="rtl"', 'style="direction:rtl"'])(
  'with %s, the arrows move a plain thumb the way that they point',
  async (direction) => {
    await page.open(range(`data-range ${direction}`));
    await page.press('Tab', 'ArrowRight', 'ArrowLeft', 'ArrowLeft', 'ArrowUp');
    expect(await page.heard('change')).toEqual(
      [49, 50, 51, 52].map((value) => `change a ${value}`),
    );
  },
);

test.runIf(has('`reset`'))(
  'a key that returns to an earlier value after a reset still sends `change`',
  async () => {
    await page.open(range('data-range-reset'));
    await page.press('Tab', 'ArrowUp', 'Delete', 'ArrowUp');
    await expect
      .poll(() => page.heard('change'))
      .toEqual([51, 50, 51].map((value) => `change a ${value}`));
  },
);
