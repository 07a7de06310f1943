/* global calls, setState */
// The `input` prop: a linked text input in place of the output.
import { describe, expect, test } from 'vitest';
import { expectNear, server, usePage } from '../../harness.js';
import { builds, isUsualBuild, useReact } from './react-page.js';
import { bundleRecipe } from '../../recipes.js';

const page = usePage();
const loan = `field: true, label: 'Amount', input: true, format: 'currency:USD', min: 5000, max: 900000`;
const single = `${loan}, id: 'a', name: 'a'`;
const pair = `${loan}, thumbs: [{ id: 'a', name: 'a', label: 'Least' }, { id: 'b', name: 'b', label: 'Most' }]`;

const texts = () => page.run(() => $$('.detent-value').map(({ value }) => value));
const reported = () => page.run(() => [window.state, calls]);

const names = () =>
  page.run(() =>
    $$('.detent-value').map(
      (one) =>
        document.getElementById(one.getAttribute('aria-labelledby'))?.textContent ??
        one.getAttribute('aria-label'),
    ),
  );

async function type(id, text) {
  await page.focus(`[data-range-for=${id}]`);
  await page.press('Control+a', ...text);
}

describe.each(builds)('input in React %s, %s', (version, mode) => {
  const { open } = useReact(page, version, mode);

  const openWith = (props, first) =>
    open(`() => mount((value, set) => {
      const props = { value, onValueCommit: (next) => calls.push(next), ${props} };
      return h('form', { onSubmit: (event) => event.preventDefault() },
        h(props.thumbs ? RangeGroup : Range, props), h('button', { type: 'reset' }, 'Reset'));
    }, ${JSON.stringify(first)})`);

  test.each([
    ['at once', 'onValueChange: set'],
    ['late', 'onValueChange: takes.late(set)'],
    ['by the commit', 'onValueCommit: (next) => (calls.push(next), set(next))'],
  ])('typing is left alone, and commits once, with a state that is set %s', async (_, handler) => {
    await openWith(`${single}, ${handler}`, 250000);
    expect([await texts(), await page.boxes('output')]).toEqual([['$250,000'], []]);
    await type('a', '180,000');
    await expect.poll(page.values).toEqual([180000]);
    expect(await texts()).toEqual(['180,000']);
    await page.press('Enter');
    await expect.poll(reported).toEqual([180000, [180000]]);
    expect([await texts(), await page.formData()]).toEqual([['$180,000'], { a: '180000' }]);
    await page.change(() => setState(7000));
    await page.click('button');
    expect([await texts(), await page.warnings()]).toEqual([['$7,000'], []]);
  });

  test('it shows what the app made of the text', async () => {
    await openWith(`${single}, onValueChange: takes.capped(set, 300000)`, 250000);
    await type('a', '400000');
    await page.press('Tab');
    await expect.poll(reported).toEqual([300000, [300000]]);
    expect(await texts()).toEqual(['$300,000']);
  });

  test('an uncontrolled one follows a drag and a reset', async () => {
    await openWith(`${single}, defaultValue: 250000`);
    await page.drag([0.27, 1.1]);
    expect(await texts()).toEqual(['$900,000']);
    await page.click('button');
    expect(await texts()).toEqual(['$250,000']);
  });

  test('a group has one for each thumb, on the line of its legend', async () => {
    await openWith(`${pair}, onValueChange: set`, [10000, 20000]);
    expect([await texts(), await names()]).toEqual([
      ['$10,000', '$20,000'],
      ['Least', 'Most'],
    ]);
    const [low, high] = await page.boxes('.detent-value');
    expectNear(low.top, high.top);
    expect(high.bottom).toBeLessThanOrEqual((await page.box('#a')).top + 1);
    await type('a', '30000');
    await page.press('Tab', 'Control+a', ...'40000', 'Enter');
    await expect.poll(reported).toEqual([[30000, 40000], [[30000, 40000]]]);
    expect(await texts()).toEqual(['$30,000', '$40,000']);
  });

  test('onBlur comes once the focus has left both inputs, with the range input as its target', async () => {
    const onBlur = `({ type, target, currentTarget }) => calls.push([type, target.name, currentTarget.name, target.value])`;
    await openWith(
      `${single}, onValueChange: set, onValueCommit: undefined, onBlur: ${onBlur},
        input: { onBlur: ({ target }) => calls.push(target.type) }`,
      250000,
    );
    const taken = () => page.run(() => calls.splice(0));
    await type('a', '7000');
    await page.press('Tab', 'Shift+Tab');
    expect(await taken()).toEqual(['text']);
    await type('a', '1');
    await page.focus('button');
    expect(await taken()).toEqual(['text', ['blur', 'a', 'a', '5000']]);
    await page.press('Shift+Tab', 'Tab');
    expect(await taken()).toEqual([['blur', 'a', 'a', '5000']]);
  });

  test('onFocus and onBlur come in pairs', async () => {
    const note = '({ type }) => calls.push(type)';
    await openWith(`${single}, onValueChange: set, onFocus: ${note}, onBlur: ${note}`, 250000);
    for (const selector of ['#a', '[data-range-for]', '#a', 'button', '[data-range-for]', 'button'])
      await page.focus(selector);
    expect(await page.run(() => calls)).toEqual(['focus', 'blur', 'focus', 'blur']);
  });

  test("a thumb's onBlur comes for its own text input", async () => {
    const thumbs = `['a', 'b'].map((id) => ({ id, label: id, onBlur: ({ target }) => calls.push(target.id) }))`;
    await openWith(`${loan}, thumbs: ${thumbs}, defaultValue: [10000, 20000]`);
    await page.focus('[data-range-for=a]');
    await page.press('Tab');
    await page.focus('#b');
    expect(await page.run(() => calls)).toEqual(['a']);
  });

  describe('onValidityChange', () => {
    const listening = `onValueCommit: undefined, input: { onValidityChange: (...args) => calls.push(args) }`;
    const [invalid, valid] = [
      [false, expect.stringMatching(/\w/)],
      [true, ''],
    ];
    const taken = async () => (await page.rest(), page.run(() => calls.splice(0)));

    test('comes when the text becomes unreadable, and for each way in which that ends', async () => {
      await openWith(`${single}, ${listening}, onValueChange: set`, 250000);
      await type('a', '7000');
      expect(await taken()).toEqual([]);
      for (const mend of [
        () => type('a', '8000'),
        () => page.drag([0.5]),
        () => page.change(() => setState(9000)),
        () => page.change(() => $('form').reset()),
        () => page.change(() => window.root.unmount()),
      ]) {
        await type('a', 'lots');
        await page.press('Tab');
        const message = await page.run(() => $('.detent-value').validationMessage);
        expect(await taken()).toEqual([[false, message]]);
        await mend();
        expect(await taken()).toEqual([valid]);
      }
    });

    test('comes when a script moves an uncontrolled slider', async () => {
      await openWith(`${single}, ${listening}, defaultValue: 250000`);
      await type('a', 'lots');
      await page.press('Enter');
      await page.change(() => ($('#a').value = 9000));
      expect(await taken()).toEqual([invalid, valid]);
    });

    test('reports a group as valid only when all its texts are', async () => {
      await openWith(`${pair}, ${listening}, onValueChange: set`, [10000, 20000]);
      await type('a', 'x');
      await type('b', 'x');
      await type('a', '9000');
      expect((await taken()).map(([isValid]) => isValid)).not.toContain(true);
      await type('b', '30000');
      expect(await taken()).toEqual([valid]);
    });
  });

  test("it takes props, has the slider's name, and may come and go", async () => {
    await open(
      `() => mount((props) => h(Range, { ${single}, defaultValue: 6000, ...props }), { input: false })`,
    );
    await page.change(() => setState({}));
    expect([await texts(), await names()]).toEqual([['$6,000'], ['Amount']]);
    await page.change(() => setState({ label: undefined, 'aria-label': 'Sum' }));
    expect(await names()).toEqual(['Sum']);
    await page.change(() => setState({ input: { 'aria-label': 'Typed', className: 'own' } }));
    expect([await names(), await page.boxes('.detent-value.own')]).toEqual([
      ['Typed'],
      [expect.anything()],
    ]);
    await page.change(() => setState({ input: false }));
    expect([await texts(), await page.output()]).toEqual([[], '$6,000']);
  });
});

test.runIf(isUsualBuild)('detent/react/core names the feature that input needs', async () => {
  const app = `import { Range } from 'detent/react/core'; import { createRoot } from 'react-dom/client';
    createRoot($('main')).render(<Range label="Amount" input />);`;
  const url = server.put('/core-input.js', await bundleRecipe(app, "import './recipe.jsx'"));
  await page.open('<main></main>', { script: `<script type="module" src="${url}"></script>` });
  await expect.poll(page.warnings).toEqual([expect.stringContaining("'detent/fields'")]);
});
