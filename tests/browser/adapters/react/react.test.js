/* global h, mount, hydrate, calls, setState, RangeGroup */
import { describe, expect, test } from 'vitest';
import { autoScript, centreAt, expectNear, server, usePage } from '../../harness.js';
import { builds, isUsualBuild, useReact } from './react-page.js';
import { bundleRecipe } from '../../recipes.js';

const page = usePage();

const versions = builds.filter(([, mode]) => mode === 'development').map(([version]) => version);

describe.each(versions)('React %s', (version) => {
  const { open, openServed } = useReact(page, version);

  test.each([
    [
      'a plain input under the auto script',
      autoScript,
      () =>
        mount((value, set) => {
          const onChange = ({ target }) => (
            calls.push(target.value),
            target.value < 100 && set(target.value)
          );
          return h('input', {
            id: 'a',
            type: 'range',
            value,
            onChange,
            'data-range-snap': true,
            'data-range-ticks': 25,
          });
        }, 25),
    ],
    [
      'Range',
      '',
      () =>
        mount((value, set) => {
          const onChange = ({ target }) => (
            calls.push(target.value),
            target.value < 100 && set(target.value)
          );
          return h(Range, { id: 'a', value, onChange, snap: true, ticks: 25 });
        }, 25),
    ],
  ])(
    'controlled, %s reports stops, follows state and goes back when refused',
    async (_, script, work) => {
      await open(work, script);
      await page.drag([0.25, 0.55]);
      expect(await page.run(() => [calls, window.state])).toEqual([['50'], '50']);
      await page.change(() => setState(75));
      expectNear((await page.drawn()).fill[1], centreAt(0.75));
      await page.drag([0.75, 1]);
      expect(await page.values()).toEqual([75]);
      expectNear((await page.drawn()).thumb, centreAt(0.75));
    },
  );

  test('uncontrolled: label, output, ref, and callbacks with numbers', async () => {
    await open(() =>
      mount(() =>
        h(Range, {
          label: 'Price',
          defaultValue: 10,
          step: 10,
          format: 'currency:USD',
          ref: (input) => void (window.input = input),
          onValueChange: (value) => calls.push(['change', value]),
          onValueCommit: (value) => calls.push(['commit', value]),
        }),
      ),
    );
    expect(
      await page.run(() => [window.input === $('input'), window.input.labels[0].textContent]),
    ).toEqual([true, 'Price']);
    await page.press('Tab', 'ArrowUp');
    expect([await page.output(), await page.run(() => calls)]).toEqual([
      '$20',
      [
        ['change', 20],
        ['commit', 20],
      ],
    ]);
    await page.change(() => window.root.unmount());
    expect(await page.run(() => $('main').innerHTML)).toBe('');
  });

  test('marks from React nodes stay live', async () => {
    await open(() =>
      mount(
        (word) =>
          h(Range, {
            id: 'a',
            snap: true,
            marks: [0, { value: 80, label: 'High', content: h('b', null, word) }],
            renderMark: ({ value }) =>
              value || word !== 'Peak' ? null : { above: h('i', null, 'Low') },
          }),
        'Top',
      ),
    );
    expect(await page.texts('.range-label')).toEqual(['Top']);
    await page.change(() => setState('Peak'));
    expect(await page.texts('.range-label b, .range-label i')).toEqual(['Low', 'Peak']);
    await page.click('i');
    await page.click('b');
    expect([await page.heard('change'), await page.valueText()]).toEqual([
      ['change a 0', 'change a 80'],
      'High',
    ]);
  });

  test('props that change in a drag keep the input, its focus and the drag', async () => {
    await open(() =>
      mount(
        (value, set) =>
          h(Range, {
            id: 'a',
            value,
            onValueChange: set,
            snap: 'step',
            step: 10,
            label: `At ${value}`,
            template: `${value}:{value}`,
            marks: [value],
          }),
        0,
      ),
    );
    await page.run(() => void (window.input = $('#a')));
    await page.drag([0, 0.3, 0.62]);
    expect(await page.run(() => window.input === document.activeElement)).toBe(true);
    expect([await page.output(), await page.heard('change')]).toEqual(['60:60', ['change a 60']]);
  });

  test('a controlled group pushes, commits once, and takes both ends from state', async () => {
    await open(() =>
      mount(
        (value, set) =>
          h(RangeGroup, {
            label: 'Price',
            thumbs: ['a', 'b'].map((id) => ({ id, label: id })),
            value,
            gap: 10,
            push: true,
            onValueChange: set,
            onValueCommit: (values) => calls.push(values),
          }),
        [20, 40],
      ),
    );
    await page.drag([0.2, 0.6]);
    expect(await page.run(() => [window.state, calls])).toEqual([[60, 70], [[60, 70]]]);
    for (const ends of [
      [85, 100],
      [0, 15],
    ]) {
      await page.change((next) => setState(next), ends);
      expect(await page.values()).toEqual(ends);
    }
  });

  test('a group takes new bounds and values together', async () => {
    const thumbs = [{ label: 'From' }, { label: 'To' }];
    await open(
      `() => mount((props) => h(RangeGroup, { thumbs: ${JSON.stringify(thumbs)}, ...props }), { max: 100, value: [0, 100] })`,
    );
    await page.change(() => setState({ max: 1000, value: [200, 800] }));
    expect(await page.values()).toEqual([200, 800]);
  });

  test('an uncontrolled date moves, though React writes its default again', async () => {
    await open(() =>
      mount((_, set) =>
        h(Range, {
          id: 'a',
          format: 'date',
          min: '2025-01-01',
          max: '2025-12-31',
          defaultValue: '2025-03-01',
          onValueChange: set,
        }),
      ),
    );
    await page.press('Tab', 'ArrowUp', 'ArrowUp');
    expect(await page.output()).toBe('Mar 3, 2025');
    await page.drag([0.17, 1.2]);
    expect(await page.output()).toBe('Dec 31, 2025');
  });

  test('an output keeps the children that React renders in it', async () => {
    await open(
      () =>
        mount(
          (value, set) => [
            h('input', {
              key: 1,
              id: 'a',
              type: 'range',
              value,
              onChange: ({ target }) => set(target.value),
              'data-range': true,
            }),
            h(
              'output',
              { key: 2, htmlFor: 'a' },
              value > 20 ? h('i', null, value) : h('b', null, value),
              ' km',
            ),
          ],
          20,
        ),
      autoScript,
    );
    await page.press('Tab', 'ArrowUp');
    await page.rest();
    expect(await page.run(() => $('output').innerHTML)).toBe('<i>21</i> km');
  });

  test("the server's markup works as it is, and hydrates with no warning", async () => {
    await openServed('plain');
    expectNear((await page.drawn()).fill[1], 80);
    await page.press('Tab', 'ArrowUp');
    await page.change(() => hydrate('plain'));
    expect(await page.texts('output, b')).toEqual(['26%', 'Half', '1–2']);
  });

  test("the server's markup shows and submits nothing untrue, and nothing moves on hydration", async () => {
    await openServed('rich');
    const tops = () =>
      page.run(() => $$('[type=range]').map((input) => window.trackBox(input).top));
    const [before, known] = [await tops(), { day: String(Date.UTC(2025, 2, 29)), size: '2' }];
    expect((await page.texts('output')).join('').replace(/ /g, '')).toBe('5–50');
    expect(await page.formData()).toEqual(known);
    await page.change(() => hydrate('rich'));
    await expect
      .poll(page.formData)
      .toEqual({ ...known, moment: expect.stringMatching(/^17\d{11}$/) });
    (await tops()).forEach((top, index) => expectNear(top, before[index], 1));
  });

  test.each([
    ['{ format: "time", defaultValue: [9 * 36e5, 17 * 36e5] }', [9 * 36e5, 17 * 36e5]],
    [
      '{ format: "date", min: "2025-01-01", max: "2025-12-31", defaultValue: ["2025-03-01", Date.UTC(2025, 5)] }',
      [Date.UTC(2025, 2), Date.UTC(2025, 5)],
    ],
    [
      '{ format: "datetime", timeZone: "UTC", min: "2025-01-01", max: "2025-12-31", value: [Date.UTC(2025, 2), Date.UTC(2025, 5)] }',
      [Date.UTC(2025, 2), Date.UTC(2025, 5)],
    ],
  ])('a group with %s has those values', async (props, values) => {
    await open(
      `() => mount(() => h(RangeGroup, { thumbs: [{ label: 'A' }, { label: 'B' }], ...${props} }))`,
    );
    expect([await page.values(), await page.warnings()]).toEqual([values, []]);
  });

  test('a format may be a function, which follows the state', async () => {
    await open(() =>
      mount((unit) => h(Range, { labels: 100, format: (value) => value + unit }), 'm'),
    );
    await page.change(() => setState('ft'));
    expect(await page.texts('output, .range-label')).toEqual(['50ft', '0ft', '100ft']);
  });

  test('a field ties its hint and its error to the input', async () => {
    await open(() =>
      mount((error) => h(Range, { id: 'a', field: true, label: 'Mood', hint: 'Be frank', error })),
    );
    const state = () =>
      page.run(() => [
        $('.detent-field > #a').ariaInvalid,
        $('#a')
          .getAttribute('aria-describedby')
          .split(' ')
          .map((id) => document.getElementById(id).innerText),
      ]);
    expect(await state()).toEqual([null, ['Be frank']]);
    await page.focus();
    await page.change(() => setState('Too low'));
    expect([await state(), await page.focused()]).toEqual([['true', ['Be frank', 'Too low']], 'a']);
  });

  test('a controlled slider resets to its first value, and takes a choice as a word', async () => {
    await open(() =>
      mount(
        (value, set) =>
          h(Range, {
            id: 'a',
            choices: true,
            marks: ['1', '2', '3'],
            reset: true,
            value,
            onValueChange: set,
          }),
        '2',
      ),
    );
    await page.press('Tab', 'End');
    expect([await page.output(), await page.run(() => window.state)]).toEqual(['3', 2]);
    await page.press('Delete');
    expect([await page.output(), await page.run(() => window.state)]).toEqual(['2', 1]);
  });

  describe('an answer', () => {
    const question = "{ id: 'a', name: 'a', unanswered: 'None', labels: true }";
    const state = async () => [await page.output(), await page.formData()];
    const answer = async () => (await page.focus(), page.press('End'));

    test('outlasts a suspended component', async () => {
      await open(`() => {
        const Waiting = ({ promise }) => { if (promise) throw promise; };
        mount((promise) => h('form', null, h(React.Suspense, null, h(Range, ${question}), h(Waiting, { promise }))));
      }`);
      await answer();
      await page.change(() => setState(new Promise(() => {})));
      await expect.poll(() => page.texts('.range-label')).toEqual([]);
      expect(await page.formData()).toEqual({ a: '100' });
      await page.change(() => setState(null));
      expect([await state(), await page.texts('.range-label')]).toEqual([
        ['100', { a: '100' }],
        expect.arrayContaining(['0']),
      ]);
    });

    test.runIf(version === '19')(
      'is not invented in a hidden Activity, and outlasts one',
      async () => {
        await open(
          `() => mount((mode) => h('form', null, h(React.Activity, { mode }, h(Range, ${question}))), 'hidden')`,
        );
        const dataWhen = async (mode) => (
          await page.change((next) => setState(next), mode),
          page.formData()
        );
        expect([
          await page.formData(),
          await dataWhen('visible'),
          await dataWhen('hidden'),
        ]).toEqual([{}, {}, {}]);
        await dataWhen('visible');
        await answer();
        expect([await dataWhen('hidden'), await dataWhen('visible')]).toEqual([
          { a: '100' },
          { a: '100' },
        ]);
      },
    );

    test.runIf(version === '19').each([null, 5])(
      'that the app holds outlasts a form action, and goes when the app goes back to %s',
      async (first) => {
        await open(`() => mount((value, set) =>
          h('form', { action: (data) => calls.push(data.get('a')) },
            h(Range, { ...${question}, value, onValueChange: set }), h('button', null, 'Send')), ${first})`);
        await answer();
        await page.click('button');
        await page.click('button');
        expect([await page.run(() => calls), await state()]).toEqual([
          ['100', '100'],
          ['100', { a: '100' }],
        ]);
        await page.change((value) => ($('form').reset(), setState(value)), first);
        expect(await state()).toEqual(['None', {}]);
      },
    );
  });
});

test.runIf(isUsualBuild)(
  'detent/react/core has the features that an app uses, and names one that it lacks',
  async () => {
    const app = `import { use } from 'detent'; import { curves } from 'detent/curves'; import { Range } from 'detent/react/core';
    import { createRoot } from 'react-dom/client';
    use(curves);
    createRoot($('main')).render(<Range id="a" min={1} defaultValue={10} curve="log" tooltip />);`;
    const url = server.put(
      '/core-app.js',
      await bundleRecipe(app, "import './recipe.jsx'", [], 'production'),
    );
    await page.open('<main></main>', { script: `<script type="module" src="${url}"></script>` });
    await expect.poll(page.warnings).toEqual([expect.stringContaining("'detent/tooltip'")]);
    expectNear((await page.drawn()).thumb, centreAt(0.5));
  },
);
