import { describe, expect, test } from 'vitest';
import { bundleApp } from '../../bundles.js';
import { autoScript, group, range, server, usePage } from '../../harness.js';
import { iPhone } from '../../stand-ins.js';

const page = usePage();
const value = async () => (await page.values())[0];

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
