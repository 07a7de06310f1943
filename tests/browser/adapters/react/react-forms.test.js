/* global h, mount, setState, RangeGroup */
import { describe, expect, test } from 'vitest';
import { server, usePage } from '../../harness.js';
import { builds, isUsualBuild, useReact } from './react-page.js';
import { bundleRecipe, recipeUnder } from '../../recipes.js';

const page = usePage();
const sizes = `choices: true, marks: ['S', 'M', 'L']`;
const thumbs = `thumbs: ['a', 'b'].map((id) => ({ id, name: id, label: id }))`;
const seen = async () => [await page.output(), await page.formData()];

describe.each(builds)('forms in React %s, %s', (version, mode) => {
  const { open } = useReact(page, version, mode);

  const openControlled = (props, first, formProps = '') =>
    open(`() => mount((value, set) => {
      const props = { ${props}, value, onValueChange: set };
      return h('form', { ${formProps} },
        props.thumbs ? h(RangeGroup, props) : h(Range, { id: 'a', name: 'a', ...props }),
        h('button', { type: 'reset' }, 'Reset'));
    }, ${first})`);

  const moveLastToEnd = async () => {
    await page.run(() => $$('[type=range]').at(-1).focus());
    await page.press('End');
    await page.rest();
  };

  test.each([
    ['a number', 'max: 10', '2', { a: '10' }],
    ['a choice', sizes, '0', { a: '2' }],
    ['a word', `${sizes}, valueAs: 'text'`, `'S'`, { a: 'L' }],
    [
      'a word that is a number',
      `choices: true, marks: [2, 1, 0], valueAs: 'text'`,
      `'2'`,
      { a: '0' },
    ],
    ['a time', `format: 'time', valueAs: 'text'`, `'09:00'`, { a: '24:00' }],
    ['an answer that was null', `${sizes}, unanswered: true`, 'null', { a: '2' }],
    ['an answer that was a number', `max: 10, unanswered: true`, '5', { a: '10' }],
    ['a pair of words', `${thumbs}, ${sizes}, valueAs: 'text'`, `['S', 'M']`, { a: 'S', b: 'L' }],
  ])(
    '%s in the state outlasts a reset, unless onReset sets the state',
    async (_, props, first, data) => {
      await openControlled(props, first, `onReset: () => window.clears && set(${first})`);
      const before = await seen();
      await moveLastToEnd();
      const after = [await page.output(), data];
      await page.click('button');
      expect(await seen()).toEqual(after);
      const atOnce = await page.run(
        () => ($('form').reset(), Object.fromEntries(new FormData($('form')))),
      );
      await page.rest();
      expect([atOnce, await seen()]).toEqual([data, after]);

      await page.run(() => void (window.clears = true));
      await page.click('button');
      expect(await seen()).toEqual(before);
      await moveLastToEnd();
      await page.change(() => $('form').reset());
      expect(await seen()).toEqual(before);
    },
  );

  test('an answer goes when the state goes back to its first number some time after a reset', async () => {
    await openControlled(`max: 10, unanswered: 'None'`, '5');
    await moveLastToEnd();
    await page.click('button');
    await page.change(() => setState(9));
    expect(await seen()).toEqual(['9', { a: '9' }]);
    await page.change(() => setState(5));
    expect(await seen()).toEqual(['None', {}]);
  });

  test('a group outside its form is submitted and reset with it', async () => {
    await open(`() => mount((value, set) => [
      h('form', { key: 1, id: 'f' }, h('button', { type: 'reset' }, 'Reset')),
      h(RangeGroup, { key: 2, form: 'f', ${thumbs}, defaultValue: [20, 80] }),
      h(RangeGroup, { key: 3, form: 'f', thumbs: ['c', 'd'].map((name) => ({ name, label: name })),
        ${sizes}, valueAs: 'text', value, onValueChange: set }),
    ], ['S', 'M'])`);
    await page.drag([0.2, 0.5]);
    await moveLastToEnd();
    expect(await page.formData()).toEqual({ a: '50', b: '80', c: 'S', d: 'L' });
    await page.click('button');
    expect(await page.formData()).toEqual({ a: '20', b: '80', c: 'S', d: 'L' });
  });

  test("a group's ref is the fieldset, and focuses the first thumb that can move", async () => {
    await open(() =>
      mount((tabIndex) =>
        h(RangeGroup, {
          ...{ id: 'group', tabIndex, ref: (fieldset) => void (window.group = fieldset) },
          thumbs: ['a', 'b'].map((id) => ({ id, label: id, disabled: id === 'a' })),
        }),
      ),
    );
    const focus = async () => (await page.run(() => window.group.focus()), page.focused());
    expect([await page.run(() => window.group === $('fieldset')), await focus()]).toEqual([
      true,
      'b',
    ]);
    await page.change(() => setState(-1));
    expect(await focus()).toBe('group');
  });

  test("fieldProps go to the field's element", async () => {
    await open(() =>
      mount(() => {
        const fieldProps = { className: 'wide', title: 'Field', style: { order: 2 } };
        const shared = { field: true, fieldProps, className: 'own', style: { flexGrow: 3 } };
        const pair = { thumbs: [{ label: 'A' }, { label: 'B' }] };
        return [h(Range, { key: 1, ...shared }), h(RangeGroup, { key: 2, ...shared, ...pair })];
      }),
    );
    const found = await page.run(() =>
      $$('.detent-field.wide').map((one) => [
        one.localName,
        one.title,
        one.style.order,
        one.style.flexGrow,
        one.matches('.own'),
      ]),
    );
    expect(found).toEqual([
      ['div', 'Field', '2', '', false],
      ['fieldset', 'Field', '2', '3', true],
    ]);
  });
});

const modes = builds.filter(([version]) => version === '19').map(([, mode]) => mode);

describe.each(modes)("the manual's recipe, in a %s build,", (mode) => {
  async function openRecipe(heading, element) {
    const entry = `import Recipe from './recipe.jsx';
      import { createElement as h, StrictMode } from 'react'; import { createRoot } from 'react-dom/client';
      console.error = (...words) => errors.push(words.join(' '));
      createRoot($('main')).render(h(StrictMode, null, ${element}));`;
    const url = server.put(
      '/recipe.js',
      await bundleRecipe(recipeUnder('react', heading), entry, [], mode),
    );
    await page.open('<main></main>', { script: `<script type="module" src="${url}"></script>` });
    await expect.poll(() => page.boxes('[data-range-ready]')).not.toEqual([]);
  }

  async function pressOn(index, ...keys) {
    await page.run((place) => $$('[type=range]')[place].focus(), index);
    await page.press(...keys);
  }

  test('submits words and times', async () => {
    await openRecipe('Choices, dates and times', `h('form', null, h(Recipe))`);
    expect(await page.formData()).toEqual({ size: 'M', from: '09:00', to: '17:00' });
    await pressOn(2, 'ArrowUp');
    expect(await page.formData()).toEqual({ size: 'M', from: '09:00', to: '17:30' });
  });

  test('keeps the answers when a form action fails, and starts afresh when it succeeds', async () => {
    await openRecipe(
      'A form action that fails',
      `h(Recipe, { save: (answers) => new Promise((succeed, fail) => (window.request = { answers, succeed, fail })) })`,
    );
    async function send(outcome) {
      await page.click('button');
      const sent = await page.run(() => window.request.answers);
      await page.change((name) => window.request[name](), outcome);
      return sent;
    }
    const state = async () => [await page.formData(), await page.texts('output')];
    const fresh = await state();
    expect(fresh[0]).toEqual({ room: 'Medium', from: '09:00', to: '17:00' });

    await pressOn(0, 'End');
    await pressOn(2, 'End');
    await pressOn(1, 'End', 'ArrowDown');
    const skipping = await state();
    expect(await send('fail')).toEqual({ room: 'Large', from: '23:00', to: '24:00' });
    await expect.poll(() => page.texts('[role=alert]')).not.toEqual(['']);
    expect(await state()).toEqual(skipping);

    await pressOn(3, 'Home');
    await pressOn(0, 'Home');
    const answered = await state();
    await send('fail');
    expect(await state()).toEqual(answered);
    expect(await send('succeed')).toEqual({
      room: 'Small',
      from: '23:00',
      to: '24:00',
      guests: '0',
    });
    await expect.poll(state).toEqual(fresh);
  });
});

test.runIf(isUsualBuild)(
  'react-hook-form focuses the first thumb of an invalid group',
  async () => {
    const app = `import { RangeGroup } from 'detent/react'; import { createRoot } from 'react-dom/client';
    import { Controller, useForm } from 'react-hook-form';
    const thumbs = ['a', 'b'].map((id) => ({ id, label: id }));
    function App() {
      const { control, handleSubmit } = useForm({ defaultValues: { ends: [20, 80] } });
      const render = ({ field: { onChange, ...field } }) => <RangeGroup thumbs={thumbs} {...field} onValueChange={onChange} />;
      return <form onSubmit={handleSubmit(() => {})}>
        <Controller name="ends" control={control} rules={{ validate: ([low]) => low > 50 }} render={render} />
        <button>Send</button>
      </form>;
    }
    createRoot($('main')).render(<App />);`;
    const url = server.put('/invalid-group.js', await bundleRecipe(app, "import './recipe.jsx'"));
    await page.open('<main></main>', { script: `<script type="module" src="${url}"></script>` });
    await expect.poll(() => page.boxes('[data-range-ready]')).toHaveLength(2);
    await page.click('button');
    await expect.poll(page.focused).toBe('a');
  },
);
