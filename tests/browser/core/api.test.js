import { expect, test } from 'vitest';
import { range, usePage } from '../harness.js';

const page = usePage();
const core =
  '<script type="module">import * as core from "/dist/index.js"; window.Detent = core</script>';

test('an option from script wins over markup until it is handed back', async () => {
  await page.open(
    `${range('data-range-format="percent" data-range-labels')}<output for="a"></output>`,
    { script: core },
  );
  expect(await page.output()).toBe('');
  await page.change(
    () =>
      void (window.handle = Detent.enhance($('#a'), {
        format: { style: 'unit', unit: 'liter' },
        labels: false,
      })),
  );
  expect([await page.output(), await page.texts('.range-label')]).toEqual(['50 L', []]);
  expect(await page.run(() => Detent.enhance($('#a')) === window.handle)).toBe(true);
  await page.change(() => window.handle.update({ format: undefined, labels: 100 }));
  expect([await page.output(), await page.texts('.range-label')]).toEqual(['50%', ['0%', '100%']]);
});

test('a wrong call throws a TypeError and changes nothing', async () => {
  await page.open(range(), { script: core });
  const thrown = await page.run(() =>
    [
      () => Detent.enhance(null),
      () => Detent.enhance(document.body),
      () => Detent.enhance($('#a'), 'snap'),
      () => Detent.enhance($('#a'), { snapp: true }),
      () => Detent.enhance($('#a'), { magnet: 'wide' }),
      () => Detent.enhance($('#a'), { format: 'currency:euros' }),
      () => Detent.enhance($('#a'), { renderMark: 1 }),
      () => Detent.enhance($('#a'), { curve: 'log' }),
      () => Detent.observe('#a'),
      () => Detent.defineFormat('name'),
      () => Detent.use(undefined),
    ].map((call) => {
      try {
        call();
      } catch (error) {
        return `${error.name} ${error.message.split(' ')[0]}`;
      }
    }),
  );
  expect(thrown).toEqual(Array(11).fill('TypeError detent:'));
  expect(await page.run(() => $('#a').outerHTML)).toBe('<input type="range" id="a" name="a">');
});

test('observe keeps to its root, and stopping it restores the inputs', async () => {
  await page.open(`<div>${range('data-range')}${range('', 'b')}</div>${range('data-range', 'c')}`, {
    script: core,
  });
  const ready = () => page.run(() => $$('[data-range-ready]').map(({ id }) => id));
  await page.change(() => void (window.stopObserving = Detent.observe($('div'))));
  expect(await ready()).toEqual(['a']);
  await page.change(() => $('#b').toggleAttribute('data-range-snap'));
  expect(await ready()).toEqual(['a', 'b']);
  await page.change(() => ($('#a').dataset.range = 'off'));
  expect(await ready()).toEqual(['b']);
  await page.change(() => window.stopObserving());
  expect(await ready()).toEqual([]);
});

test('a feature that is turned on later reaches sliders that exist', async () => {
  await page.open(range('min="1" value="10" data-range-curve="log"'), { script: core });
  await page.change(async () => {
    Detent.observe();
    Detent.use((await window.eval('import("/dist/curves.js")')).curves);
  });
  expect(
    await page.run(() => Number($('#a').style.getPropertyValue('--range-position'))),
  ).toBeCloseTo(0.5);
});

test.each(['document', 'shadow root'])(
  'an input may be enhanced before it joins a %s',
  async (place) => {
    await page.open('<div></div>', { script: core });
    await page.change((isShadow) => {
      const input = Object.assign(document.createElement('input'), {
        type: 'range',
        id: 'a',
        step: 10,
      });
      Detent.enhance(input, { labels: 50, snap: true });
      const root = isShadow ? $('div').attachShadow({ mode: 'open' }) : $('div');
      root.append(input);
      window.$ = (selector) => root.querySelector(selector);
    }, place === 'shadow root');
    await page.focus();
    await page.press('ArrowUp');
    expect(await page.run(() => [$('#a').value, $('.range-scale').childElementCount])).toEqual([
      '100',
      3,
    ]);
  },
);

test("a format that throws does not stop the page's other sliders", async () => {
  await page.open(
    `${range('data-range-format="faulty"')}${range('data-range', 'b')}<output for="b"></output>`,
    { script: core },
  );
  await page.change(() => {
    Detent.defineFormat('faulty', () => JSON.parse('{'));
    Detent.observe();
  });
  expect(await page.output()).toBe('50');
  expect(await page.run(() => errors.splice(0).length)).toBeGreaterThan(0);
});
