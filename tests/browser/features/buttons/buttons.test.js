// Ways to one exact value: buttons, the wheel, a fine drag and a reset.
import { describe, expect, test } from 'vitest';
import { bundleApp } from '../../bundles.js';
import { autoScript, datalist, expectNear, group, range, server, usePage } from '../../harness.js';
import { iPhone, mac } from '../../stand-ins.js';

const page = usePage();
const buttonsFor = (id) =>
  ['down', 'up', 'reset']
    .map(
      (action) =>
        `<button id="${action}" data-range-for="${id}" data-range-action="${action}">${action}</button>`,
    )
    .join('');
const value = async () => (await page.values())[0];

describe('a button', () => {
  const open = (attributes = '') =>
    page.open(
      `<form onsubmit="errors.push('submitted'); return false">${range(`data-range ${attributes}`)}${buttonsFor('a')}</form>`,
    );
  const isDisabled = () => page.run(() => $('#up').getAttribute('aria-disabled'));

  test.each([
    ['a click', () => page.click('#up')],
    ['Enter', async () => (await page.focus('#up'), page.press('Enter'))],
    ['Space', async () => (await page.focus('#up'), page.press('Space'))],
    ["a screen reader's click", () => page.change(() => $('#up').click())],
  ])('moves one step on %s, speaks the value, and does not submit', async (_, act) => {
    await open('data-range-format="percent"');
    await act();
    expect(await page.heard()).toEqual(['input a 51', 'change a 51']);
    expect(
      await page.run(() =>
        $$('[aria-live=polite]')
          .map((one) => one.textContent.trim())
          .join(''),
      ),
    ).toBe('51%');
  });

  test.each(['Enter', 'Space'])(
    "runs the page's click handler on %s, and steps once",
    async (key) => {
      await open();
      await page.run(() => void ($('#up').onclick = () => heard.push('click')));
      await page.focus('#up');
      await page.press(key);
      expect([
        await page.heard('click'),
        await page.heard('input'),
        await page.heard('change'),
      ]).toEqual([['click'], ['input a 51'], ['change a 51']]);
    },
  );

  test.each([
    ['reset', [5, 10], [20, 80]],
    ['reset', [90, 95], [20, 80]],
    ['up', [50, 50], [51, 51]],
  ])('%s for both thumbs takes %j to %j', async (action, from, to) => {
    await page.open(group('', [20, 80]) + buttonsFor('a b'));
    await page.change(
      (values) => $$('input').forEach((input, index) => (input.value = values[index])),
      from,
    );
    await page.click(`#${action}`);
    expect([await page.values(), await page.heard('change')]).toEqual([
      to,
      [`change a ${to[0]}`, `change b ${to[1]}`],
    ]);
  });

  test('repeats while held, also through refreshes, and sends one change on release', async () => {
    await open(`oninput="max = +max + 1" max="100"`);
    const { x, y } = await page.box('#down');
    await page.pressAt([x + 5, y + 5]);
    await expect.poll(value).toBeLessThan(46);
    expect(await page.heard('change')).toEqual([]);
    await page.release();
    expect(await page.heard('change')).toEqual([`change a ${await value()}`]);
  });

  test('at the end is aria-disabled, and keeps the focus', async () => {
    await open('value="99"');
    await page.focus('#up');
    expect(await isDisabled()).toBe(null);
    await page.press('Enter', 'Enter');
    expect([await isDisabled(), await page.focused(), await page.heard('change')]).toEqual([
      'true',
      'up',
      ['change a 100'],
    ]);
    await page.click('#reset');
    expect([await isDisabled(), await value()]).toEqual([null, 99]);
  });

  test("is aria-disabled at a group's neighbour", async () => {
    await page.open(group('data-range-gap="10"', [39, 50]) + buttonsFor('a'));
    await page.click('#up');
    expect([await page.values(), await isDisabled()]).toEqual([[40, 50], 'true']);
  });

  test('with no known action gets a warning, and destroy leaves the markup as it was', async () => {
    const body = `${range()}${buttonsFor('a')}<button data-range-for="a" data-range-action="more"></button>`;
    await page.open(`<main>${body}</main>`);
    const before = await page.run(() => $('main').innerHTML);
    await page.change(() => void (window.slider = Detent.enhance($('#a'))));
    await page.change(() => window.slider.destroy());
    expect([await page.run(() => $('main').innerHTML), await page.warnings()]).toEqual([
      before,
      [expect.stringMatching(/"more".*up, down or reset/)],
    ]);
  });
});

describe('the wheel', () => {
  async function open(attributes = '') {
    await page.open(`${range(`data-range-wheel ${attributes}`)}<p style="height:3000px">`);
    await page.moveTo(await page.pointAt(0.8));
  }

  test('scrolls the page while the slider has no focus', async () => {
    await open();
    await page.wheel(120);
    await expect.poll(() => page.run(() => scrollY)).toBeGreaterThan(0);
    expect(await value()).toBe(50);
  });

  test('moves a focused one by an arrow for each notch, and a change follows when it rests', async () => {
    await open();
    await page.focus();
    await page.wheel(240);
    await expect.poll(page.heard).toEqual(['input a 49', 'input a 48', 'change a 48']);
    await page.wheel(-120);
    expect([await value(), await page.run(() => scrollY)]).toEqual([49, 0]);
  });

  test("adds up a trackpad's small moves", async () => {
    await open();
    await page.focus();
    // No driver can send them as quickly as a trackpad does.
    const values = await page.run(() =>
      Array.from({ length: 6 }, () => {
        $('#a').dispatchEvent(
          new WheelEvent('wheel', { deltaY: -20, bubbles: true, cancelable: true }),
        );
        return $('#a').valueAsNumber;
      }),
    );
    expect(values).toEqual([51, 51, 51, 52, 52, 52]);
  });

  test.each([4, 33])('takes an event of %i px that comes alone for a notch', async (pixels) => {
    await open();
    await page.focus();
    for (const expected of [51, 52]) {
      await page.wheel(-pixels);
      await expect
        .poll(async () => (await page.heard('change')).at(-1))
        .toBe(`change a ${expected}`);
    }
  });

  test('sends its change before that of a click which follows at once', async () => {
    await open();
    await page.focus();
    // The press itself turns the wheel, so that no rest can come between them.
    await page.run(() => {
      const turn = () => $('#a').dispatchEvent(new WheelEvent('wheel', { deltaY: -120 }));
      addEventListener('pointerdown', turn);
    });
    await page.clickAt(await page.pointAt(0.8));
    expect(await page.heard('change')).toEqual(['change a 51', 'change a 80']);
  });

  test('goes the same way with Shift', async () => {
    await open();
    await page.focus();
    await page.driver.keyDown('Shift');
    await page.wheel(-120);
    await page.driver.keyUp('Shift');
    // As a Mac, and WebKit anywhere, tell of the same turn.
    await page.run(
      () => void $('#a').dispatchEvent(new WheelEvent('wheel', { deltaX: -120, shiftKey: true })),
    );
    expect(await value()).toBe(52);
  });

  test('works after a click on a Mac, and so does Delete', async () => {
    await page.open(range('data-range-wheel') + range('data-range-reset', 'b'), { head: mac.head });
    await page.clickAt(await page.pointAt(0.8));
    await page.wheel(-mac.notch);
    await page.clickAt(await page.pointAt(0.8, '#b'));
    await page.press('Delete');
    expect(await page.values()).toEqual([81, 50]);
  });
});

describe('a fine drag', () => {
  async function withShift(work) {
    await page.driver.keyDown('Shift');
    await work();
    await page.driver.keyUp('Shift');
  }

  test.each([
    ['', 550],
    ['="0.5"', 750],
  ])('with data-range-fine%s goes to %i', async (share, expected) => {
    await page.open(range(`max="1000" data-range-fine${share}`));
    await withShift(() => page.drag([0.5, 1]));
    expect(await value()).toBe(expected);
  });

  test.each([
    ['the end', range('max="1000" data-range-fine'), 1000],
    ['a neighbour', group('data-range-fine', [500, 800], 'max="1000"'), 800],
    ['a limit', range('max="1000" data-range-fine data-range-limits="0 800"'), 800],
  ])('comes back at once from beyond %s', async (_, body, stop) => {
    await page.open(body);
    await page.hold([0.5, 8 / 7]);
    await withShift(async () => page.slideTo(await page.pointAt(8 / 7 - 0.1)));
    await page.release();
    expectNear(await value(), stop - 10, 1);
  });

  test('does not jump when Shift is pressed or released', async () => {
    await page.open(range('max="1000" value="200" data-range-fine'));
    await page.hold([0.2, 0.4]);
    await withShift(async () => {
      expect(await value()).toBe(400);
      await page.slideTo(await page.pointAt(0.9));
    });
    expect(await value()).toBe(450);
    await page.slideTo(await page.pointAt(1));
    await page.release();
    expectNear(await value(), 550, 1);
    expect(await page.heard('change')).toHaveLength(1);
  });
});

describe('a reset', () => {
  test.each([
    ['data-range-reset', 20],
    ['data-range-reset="0"', 0],
  ])('with %s goes to %i, by a double click or Delete', async (option, expected) => {
    await page.open(range(`value="20" ${option}`));
    await page.doubleClickAt(await page.pointAt(0.7));
    expect(await value()).toBe(expected);
    await page.focus();
    await page.press('End', 'Delete');
    expect((await page.heard()).slice(-2)).toEqual([`input a ${expected}`, `change a ${expected}`]);
  });

  test('is not made by a click and then a drag', async () => {
    await page.open(range('value="20" data-range-reset'));
    const [from, to] = [await page.pointAt(0.5), await page.pointAt(0.8)];
    await page.driver.doubleClick(...from.map(Math.round), to.map(Math.round));
    await page.rest();
    expect(await value()).toBe(80);
  });

  test('is not made by a double tap', async () => {
    // Android, unlike an iPhone, sends `dblclick`.
    await page.open(range('value="20" data-range-reset'), {
      head: iPhone.head.replace("'dblclick'", "'none'"),
    });
    await page.doubleClickAt(await page.pointAt(0.7));
    expect(await value()).toBe(70);
  });

  test('goes to the first value of a plain input that React controls', async () => {
    const app = server.put(
      '/reset-app.js',
      await bundleApp('tests/browser/adapters/react/react-app.js'),
    );
    await page.open('<main></main>', {
      script: `${autoScript}<script type="module" src="${app}"></script>`,
    });
    await page.change(() =>
      window.mount(
        (held, set) =>
          window.h('input', {
            type: 'range',
            value: held,
            onChange: ({ target }) => set(target.value),
            'data-range-reset': '',
          }),
        20,
      ),
    );
    await page.press('Tab', 'End', 'Delete');
    expect([await value(), await page.run(() => window.state)]).toEqual([20, '20']);
  });

  test('goes to a default that the page has changed', async () => {
    await page.open(range('value="20" data-range-reset'));
    await page.press('Tab', 'End');
    await page.change(() => ($('#a').defaultValue = $('#a').value));
    await page.press('Delete');
    expect(await value()).toBe(100);
  });

  test('in a group is for the thumb that is clicked', async () => {
    await page.open(group('data-range-reset', [20, 80]));
    await page.change(() => $$('input').forEach((input) => (input.value -= 10)));
    await page.doubleClickAt(await page.pointAt(0.9));
    expect(await page.values()).toEqual([10, 80]);
  });

  test('in a group is made also when the thumb arrives during the second press', async () => {
    await page.open(group('data-range-reset', [20, 80]));
    await page.change(() => {
      $('#b').value = 50;
      // A glide that ends at a known moment. WebKit then sends `dblclick` to the group.
      for (const input of $$('input')) input.style.setProperty('--range-duration', '0s');
      const away = $('#b').animate({ translate: ['-100px', '-100px'] }, 1000);
      away.pause();
      addEventListener('mousedown', ({ detail }) => detail === 2 && away.cancel());
    });
    await page.doubleClickAt(await page.pointAt(0.9));
    expect(await page.values()).toEqual([20, 80]);
  });

  test('is not made by a double click on the text of a group', async () => {
    await page.open(group('data-range-reset', [20, 80]));
    await page.change(() => $('#b').insertAdjacentHTML('afterend', '<p>Price</p>'));
    await page.clickAt(await page.pointAt(0.9));
    const { x, y, height } = await page.box('p');
    await page.doubleClickAt([x + 5, y + height - 2]);
    expect(await page.values()).toEqual([20, 90]);
  });
});

describe.each([
  ['a button', () => page.click('#up')],
  ['the wheel', async () => (await page.moveTo(await page.pointAt(0.9)), page.wheel(-120))],
  ['Delete', () => page.press('Delete')],
])('%s', (name, act) => {
  const all = 'data-range-wheel data-range-reset';
  async function open(attributes, more = '') {
    await page.open(`<form>${range(`${all} ${attributes}`)}${more}${buttonsFor('a')}</form>`);
    await page.focus();
  }

  test.each(['disabled', 'data-range-readonly'])(
    'does not move a slider that is %s',
    async (state) => {
      await open(state);
      await page.change(() => ($('#a').value = 70));
      await act();
      expect([await value(), await page.heard()]).toEqual([70, []]);
    },
  );

  test('answers an unanswered slider', async () => {
    await open('data-range-unanswered');
    await act();
    expect(await page.formData()).toEqual({ a: name === 'Delete' ? '50' : '51' });
  });

  test.skipIf(name === 'Delete').each([
    ['stops', 'value="10" list="marks" data-range-snap'],
    ['a curve', 'min="1" max="10000" value="100" data-range-curve="log"'],
    ['months', 'min="2025-01" max="2025-12" value="2025-03" data-range-format="month"'],
    ['choices', 'value="10" list="marks" data-range-choices'],
    ['a blocked stretch', 'data-range-blocked="50 70"'],
    ['an upright track', 'data-range-vertical'],
    ['a right-to-left track', 'dir="rtl"'],
  ])('goes as far as an arrow on %s', async (_, attributes) => {
    await open(attributes, datalist([0, 10, 70]));
    const start = await value();
    await page.press('ArrowUp');
    const byKey = await value();
    await page.change((back) => ($('#a').value = back), start);
    await act();
    expect([await value(), byKey > start]).toEqual([byKey, true]);
  });
});

describe.each(['data-range-reset', 'data-range-wheel'])('with %s', (option) => {
  test('a drag with no steps gives a rounded value', async () => {
    await page.open(
      `${range(`max="1" step="any" value="0.2" ${option} style="width:317px"`)}<input type="number" data-range-for="a">`,
    );
    await page.drag([0.2, 0.5, 0.771]);
    const text = await page.run(() => $('[type=number]').value);
    expect(text).toMatch(/^0\.7\d\d?$/);
    expect(await page.heard('change')).toEqual([`change a ${text}`]);
    expect((await page.heard()).filter((line) => /\d{4}/.test(line))).toEqual([]);
  });

  test('the slider has a `tabindex` only while it is enabled', async () => {
    await page.open(
      `${range(`disabled ${option}`)}<fieldset disabled>${range(option, 'b')}</fieldset>`,
    );
    const stops = () => page.run(() => $$('[tabindex]').map(({ id }) => id));
    expect(await stops()).toEqual([]);
    await page.change(() => ($('fieldset').disabled = false));
    expect(await stops()).toEqual(['b']);
    await page.change(() => ($('#b').disabled = true));
    expect(await stops()).toEqual([]);
  });
});
