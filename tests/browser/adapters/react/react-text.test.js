/* global h, mount, hydrate, calls, setState, RangeGroup */
import { describe, expect, test } from 'vitest';
import { server, usePage } from '../../harness.js';
import { builds, isUsualBuild, useReact } from './react-page.js';
import { bundleRecipe } from '../../recipes.js';

const page = usePage();
const sizes = `valueAs: 'text', choices: true, marks: ['S', 'M', 'L']`;
const entries = () => page.run(() => [...new FormData($('form'))].map((entry) => entry.join('=')));

describe.each(builds)('valueAs="text" in React %s, %s', (version, mode) => {
  const { open, openServed } = useReact(page, version, mode);

  test.each([
    [`choices: true, marks: ['S', { value: 'M', label: 'Medium' }, 'L']`, 'S', 'M', 'L'],
    [`choices: true, marks: [1, 2, 4, 0]`, '1', '2', '0'],
    [
      `format: 'date', min: '2025-01-01', max: '2025-12-31'`,
      '2025-02-28',
      '2025-03-01',
      '2025-12-31',
    ],
    [`format: 'month', min: '2025-01', max: '2025-12'`, '2025-02', '2025-03', '2025-12'],
    [`format: 'time', step: '30s'`, '18:59', '18:59:30', '24:00'],
    [
      `format: 'datetime', timeZone: 'Asia/Tokyo', min: '2025-01-01', max: '2025-01-02', step: '1h'`,
      '2025-01-01T03:00:00.000Z',
      '2025-01-01T04:00:00.000Z',
      '2025-01-01T15:00:00.000Z',
    ],
    [`step: 0.5`, '2', '2.5', '100'],
  ])(
    'with %s, the state, the callbacks and the form have the same text',
    async (props, first, next, last) => {
      await open(`() => mount((value, set) => h('form', null, h(Range, {
      id: 'a', name: 'a', valueAs: 'text', ${props}, value, onValueChange: set, onValueCommit: (text) => calls.push(text),
    })), '${first}')`);
      expect(await entries()).toEqual([`a=${first}`]);
      await page.press('Tab', 'ArrowUp');
      await page.rest();
      expect([await page.run(() => [window.state, calls]), await entries()]).toEqual([
        [next, [next]],
        [`a=${next}`],
      ]);
      await page.change((text) => setState(text), last);
      expect([await entries(), await page.warnings()]).toEqual([[`a=${last}`], []]);
    },
  );

  test('an uncontrolled entry follows a person, a script and a reset, whatever renders', async () => {
    await open(`() => mount((props) => h('form', null,
      h(Range, { id: 'a', name: 'a', ${sizes}, defaultValue: 'M', ref: (input) => void (window.input = input), ...props })))`);
    await page.drag([0.5, 1]);
    await page.change(() => setState({ name: 'b' }));
    expect(await entries()).toEqual(['b=L']);
    const read = await page.run(() =>
      [() => (window.input.value = 'S'), () => $('form').reset()].map(
        (act) => (act(), new FormData($('form')).get('b')),
      ),
    );
    expect(read).toEqual(['S', 'M']);
    await page.change(() => setState({ disabled: true }));
    expect(await entries()).toEqual([]);
    await page.change(() => setState({ valueAs: undefined }));
    expect([await entries(), await page.run(() => window.input === $('#a'))]).toEqual([
      ['a=1'],
      true,
    ]);
  });

  test('a word stays the same when the list changes around it', async () => {
    await open(`() => mount((marks) => h('form', null,
      h(Range, { name: 'a', ${sizes}, marks, value: 'M' }), h(Range, { name: 'b', ${sizes}, marks, defaultValue: 'M' })), ['S', 'M', 'L'])`);
    await page.change(() => setState(['XXS', 'XS', 'S', 'M']));
    expect([await entries(), await page.texts('output')]).toEqual([
      ['a=M', 'b=M'],
      ['M', 'M'],
    ]);
  });

  test('the state may change its word and the list at once', async () => {
    await open(
      `() => mount((props) => h('form', null, h(Range, { name: 'a', ${sizes}, ...props })), { value: 'M' })`,
    );
    await page.change(() => setState({ value: 'S', marks: ['XS', 'S', 'M'] }));
    expect([await entries(), await page.output()]).toEqual([['a=S'], 'S']);
  });

  test('no answer is no entry', async () => {
    await open(`() => mount((value, set) => h('form', null,
      h(Range, { id: 'a', name: 'a', ${sizes}, unanswered: true, value, onValueChange: set })), null)`);
    expect(await entries()).toEqual([]);
    await page.drag([0.5]);
    expect([await entries(), await page.run(() => window.state)]).toEqual([['a=M'], 'M']);
    await page.change(() => setState(null));
    expect(await entries()).toEqual([]);
  });

  test('a group reports and submits both ends, when one pushes the other', async () => {
    await open(() =>
      mount(
        (value, set) =>
          h(
            'form',
            null,
            h(RangeGroup, {
              thumbs: ['a', 'b'].map((id) => ({ id, name: 'hours', label: id })),
              ...{
                valueAs: 'text',
                format: 'time',
                step: '1h',
                gap: '2h',
                push: true,
                field: true,
              },
              value,
              onValueChange: set,
              onValueCommit: (ends) => calls.push(ends),
            }),
          ),
        ['06:00', '09:00'],
      ),
    );
    await page.drag([0.25, 0.5]);
    const ends = ['12:00', '14:00'];
    expect(await page.run(() => [window.state, calls])).toEqual([ends, [ends]]);
    expect(await entries()).toEqual(['hours=12:00', 'hours=14:00']);
  });

  test("the server's HTML submits the text that the hydrated form does", async () => {
    await openServed('text');
    const known = {
      size: 'L',
      middle: 'L',
      day: '2025-03-29',
      late: '2025-12-31',
      month: '2025-07',
      moment: '2025-03-29T07:30:00.000Z',
      a: '09:00',
      b: '24:00',
    };
    expect(await page.formData()).toEqual(known);
    await page.change(() => hydrate('text'));
    await expect.poll(page.formData).toEqual({ ...known, local: '2025-03-29T00:30:00.000Z' });
  });

  test('what it cannot do gets a warning', async () => {
    await open(() =>
      mount(() => [
        h(Range, { key: 1, valueAs: 'words' }),
        h(Range, { key: 2, valueAs: 'text', choices: true, list: 'own' }),
        h('datalist', { key: 3, id: 'own' }, h('option', null, 'S'), h('option', null, 'L')),
      ]),
    );
    expect(await page.warnings()).toEqual([
      expect.stringMatching(/valueAs="words": use "text"/),
      expect.stringMatching(/valueAs="text":.* in marks/),
    ]);
  });
});

describe.runIf(isUsualBuild)('in a hidden Activity', () => {
  const { open } = useReact(page, '19');

  test('an entry keeps the choice through a render', async () => {
    await open(`() => mount((mode) => h('form', null,
      h(React.Activity, { mode }, h(Range, { id: 'a', name: 'a', ${sizes}, defaultValue: 'S' }))), 'hidden')`);
    await expect.poll(entries).toEqual(['a=S']);
    await page.change(() => setState('visible'));
    await page.drag([0, 1]);
    await page.change(() => setState('hidden'));
    expect(await entries()).toEqual(['a=L']);
  });
});

test.runIf(isUsualBuild)('detent/react/core says where valueAs is', async () => {
  const app = `import { Range } from 'detent/react/core'; import { createRoot } from 'react-dom/client';
    createRoot($('main')).render(<Range valueAs="text" />);`;
  const url = server.put(
    '/core-text.js',
    await bundleRecipe(app, "import './recipe.jsx'", [], 'production'),
  );
  await page.open('<main></main>', { script: `<script type="module" src="${url}"></script>` });
  await expect.poll(page.warnings).toEqual([expect.stringContaining("import from 'detent/react'")]);
});
