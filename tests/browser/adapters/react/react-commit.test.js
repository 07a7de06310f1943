/* global calls, setState */
// What `onValueCommit` gives, however the app takes a change.
import { describe, expect, test } from 'vitest';
import { engine, usePage } from '../../harness.js';
import { builds, useReact } from './react-page.js';
import { sampled } from '../../sampling.js';

const page = usePage();

const thumbs = `thumbs: ['a', 'b'].map((id) => ({ id, name: id, label: id }))`;
const single = `id: 'a', name: 'a'`;

/** Each starts with its first thumb at 20. `at` gives its value with that thumb elsewhere. */
const subjects = [
  { name: 'Range', props: single, at: (value) => value },
  { name: 'a snapping Range', props: `${single}, snap: 'step'`, at: (value) => value },
  { name: 'RangeGroup', props: thumbs, at: (value) => [value, 80] },
  { name: 'Range with text', props: `${single}, valueAs: 'text'`, at: String },
  {
    name: 'RangeGroup with text',
    props: `${thumbs}, valueAs: 'text'`,
    at: (value) => [String(value), '80'],
  },
];

async function type(...keys) {
  await page.focus('#typed');
  await page.press('Control+a', ...keys);
}

const key = async (...keys) => (await page.focus(), page.press(...keys));

/** Each way to move the first thumb, and where that takes it from a value. */
const ways = [
  [() => key('ArrowRight'), (from) => from + 5],
  [(from) => page.drag([from / 100, 0.4, 0.6]), () => 60],
  [() => page.click('#up'), (from) => from + 5],
  [() => type('5', '0', 'Enter'), () => 50],
];

const seen = async () => ({
  ...(await page.run(() => ({ state: window.state, calls }))),
  thumbs: await page.values(),
  output: await page.output(),
  data: Object.values(await page.formData()),
});

async function expectAtRest(state, commits) {
  const values = [state].flat();
  await expect.poll(() => page.run(() => window.underWay)).toBe(0);
  await page.rest();
  await expect.poll(seen).toEqual({
    state,
    calls: commits,
    thumbs: values.map(Number),
    output: values.join('–'),
    data: values.map(String),
  });
}

/** These wait out timers, which no engine changes. */
const slowTest = test.runIf(engine === 'chromium');

/** A late value may commit for a second after the release. */
const outwait = () => page.run(() => new Promise((done) => setTimeout(done, 1100)));

describe.each(builds)('a commit in React %s, %s', (version, mode) => {
  const { open } = useReact(page, version, mode);

  const openWith = (props, first, formProps = '') =>
    open(`() => mount((value, set) => {
      const props = { step: 5, value, onValueCommit: (next) => calls.push(next), ${props} };
      return h('form', { onSubmit: (event) => event.preventDefault(), style: { '--range-duration': '0s' }, ${formProps} },
        h(props.thumbs ? RangeGroup : Range, props),
        h('input', { id: 'typed', type: 'number', 'data-range-for': 'a' }),
        h('button', { id: 'up', 'data-range-for': 'a', 'data-range-action': 'up' }, 'More'),
        h('button', { id: 'save' }, 'Save'));
    }, ${JSON.stringify(first)})`);

  describe.each(sampled(subjects, 1 / 5, mode.length + Number(version)))(
    'of $name',
    ({ props, at }) => {
      test.each([
        ['in a transition', 'onValueChange: takes.inTransition(set)'],
        ['200 ms late', 'onValueChange: takes.late(set)'],
        ['only by the commit', 'onValueCommit: (next) => (calls.push(next), set(next))'],
      ])('comes once with the new value, when the state is set %s', async (_, handler) => {
        await openWith(`${props}, ${handler}`, at(20));
        const commits = [];
        let value = 20;
        for (const [act, next] of ways) {
          await act(value);
          value = next(value);
          commits.push(at(value));
          await expectAtRest(at(value), commits);
        }
      });

      test('never comes for a refused change, even when the app then sets a value', async () => {
        await openWith(`${props}, onValueChange() {}`, at(20));
        for (const [act] of ways) await act(20);
        await expectAtRest(at(20), []);
        for (const value of [10, 50]) {
          await page.change((next) => setState(next), at(value));
          await expectAtRest(at(value), []);
        }
      });
    },
  );

  describe.each(['atOnce', 'inTransition'])('of a state that is capped %s', (way) => {
    test.each([
      [single, 20, 45],
      [`${single}, snap: 'step'`, 20, 45],
      [thumbs, [20, 80], [45, 80]],
    ])('carries the cap, with %s', async (props, first, capped) => {
      const cap = '(next) => set(next.map ? [Math.min(next[0], 45), next[1]] : Math.min(next, 45))';
      await openWith(`${props}, onValueChange: takes.${way}(${cap})`, first);
      await page.drag([0.2, 0.45, 0.6]);
      await expectAtRest(capped, [capped]);
      await key('ArrowRight');
      await page.drag([0.45, 0.7]);
      await expectAtRest(capped, [capped]);
      await page.change((next) => setState(next), first);
      await type('7', '0', 'Enter');
      await expectAtRest(capped, [capped, capped]);
    });
  });

  test('carries a cap that has risen to a value which was refused before', async () => {
    await openWith(`${single}, onValueChange: (next) => set(Math.min(next, window.cap ?? 20))`, 20);
    await page.drag([0.2, 0.4, 0.6]);
    await page.run(() => void (window.cap = 40));
    await page.drag([0.9]);
    await expectAtRest(40, [40]);
  });

  test('carries what an onChange handler has made of the value', async () => {
    await openWith(
      `${single}, onChange: ({ target }) => set(Math.ceil(target.value / 25) * 25)`,
      25,
    );
    await key('ArrowRight', 'ArrowRight');
    await expectAtRest(75, [50, 75]);
  });

  test('waits for the last choice of a drag, and comes for each of two changes in turn', async () => {
    await openWith(`${single}, onValueChange: (next) => (window.held ??= []).push(next)`, 20);
    await page.drag([0.2, 0.4, 0.6]);
    await page.drag([0.9]);
    const expected = [];
    for (const value of new Set(await page.run(() => window.held))) {
      await page.change((next) => setState(next), value);
      if (value === 60 || value === 90) expected.push(value);
      await expectAtRest(value, expected);
    }
    expect(expected).toEqual([60, 90]);
  });

  test('ends with the choice when a throttled state catches up', async () => {
    await openWith(`${single}, onValueChange: (next) => value === 20 && set(next)`, 20);
    await page.drag([0.2, 0.6]);
    await page.change(() => setState(60));
    await expect.poll(() => page.run(() => calls.at(-1))).toBe(60);
  });

  test.each([
    ['Tab', () => page.press('Tab')],
    ['a click on a button', () => page.click('#save')],
  ])('comes once when the state is late and %s follows the drag', async (_, leave) => {
    await openWith(`${single}, onValueChange: after(300, set)`, 20);
    await page.drag([0.2, 0.4, 0.9]);
    await leave();
    await outwait();
    await expectAtRest(90, [90]);
  });

  describe('of a state that is late and capped', () => {
    const cap = 'takes.capped(set, 60)';
    const correcting = `(React.useEffect(() => ${cap}(value), [value]), set)`;

    test.each([
      ['a timer', `onValueChange: after(0, ${cap})`],
      ['a long timer', `onValueChange: after(300, ${cap})`],
      ['an await', `onValueChange: async (next) => (await null, ${cap}(next))`],
      ['a debounce', `onValueChange: debounced(200, ${cap})`],
      ['an effect that derives it', `onValueChange: useThroughEffect(value, ${cap})`],
      ['an effect that corrects it', `onValueChange: ${correcting}`],
    ])('carries the cap once, after %s', async (_, handler) => {
      await openWith(`${single}, ${handler}`, 20);
      await page.drag([0.2, 0.4, 0.6, 0.9]);
      await expectAtRest(60, [60]);
    });

    slowTest('comes once for two drags past the cap', async () => {
      await openWith(`${single}, onValueChange: after(100, ${cap})`, 20);
      await page.drag([0.2, 0.9]);
      await expectAtRest(60, [60]);
      await page.drag([0.6, 0.9]);
      await outwait();
      await expectAtRest(60, [60]);
    });

    test("waits for an effect's correction when the release comes with the last move", async () => {
      await openWith(`${single}, onValueChange: ${correcting}`, 20);
      await page.hold([0.2, 0.6, 0.8]);
      await page.change(() => {
        Reflect.set(HTMLInputElement.prototype, 'value', '90', $('#a'));
        for (const type of ['input', 'change'])
          $('#a').dispatchEvent(new Event(type, { bubbles: true }));
      });
      await expectAtRest(60, [60]);
      await page.release();
    });

    test('carries the cap of a key, and of a group', async () => {
      await openWith(`${single}, onValueChange: after(100, ${cap})`, 20);
      await key('End');
      await expectAtRest(60, [60]);
      await openWith(`${thumbs}, onValueChange: after(100, ${cap})`, [20, 40]);
      await page.drag([0.4, 0.9]);
      await expectAtRest([20, 60], [[20, 60]]);
    });

    slowTest('does not come after more than a second', async () => {
      await openWith(`${single}, onValueChange: after(1300, ${cap})`, 20);
      await key('End');
      await expectAtRest(60, []);
      await page.run(() => new Promise((done) => setTimeout(done, 500)));
      await expectAtRest(60, []);
    });
  });

  test("comes when a player's clock has gone on while the thumb was held", async () => {
    await openWith(`${single}, onValueChange: set`, 50);
    await page.hold([0.5, 0.4]);
    await page.change(() => setState(55));
    await page.release();
    // On release, Firefox moves a native thumb to the pointer once more.
    const last = engine === 'firefox' ? 40 : 55;
    await expectAtRest(last, [last]);
  });

  test('ends with what a late state has rounded', async () => {
    const round = '(next) => set(Math.round(next / 33) * 33)';
    await openWith(`${single}, step: 1, onValueChange: after(200, ${round})`, 0);
    await page.drag([0, 0.4, 0.9]);
    await expect.poll(() => page.run(() => calls.at(-1))).toBe(99);
    // A busy page may render a late value together with a move, which looks like a throttled state.
    expect(await page.run(() => calls.length)).toBeLessThanOrEqual(2);
  });

  slowTest.each(['after(1200, set)', 'debounced(900, set)'])(
    'is not of a value at which the drag paused, with %s',
    async (handler) => {
      await openWith(`${single}, onValueChange: ${handler}`, 20);
      await page.hold([0.2, 0.4]);
      await outwait();
      await page.slideTo(await page.pointAt(0.9));
      await page.release();
      await expectAtRest(90, [90]);
    },
  );

  slowTest.each(['takes.atOnce', 'takes.late'])(
    'does not come again when a button later sets what the cap refused, with %s',
    async (take) => {
      await openWith(`${single}, onValueChange: ${take}(takes.capped(set, 60))`, 20);
      await page.drag([0.2, 0.6, 1]);
      await outwait();
      await page.change(() => setState(100));
      await expectAtRest(100, [60]);
    },
  );

  slowTest('carries the cap of a transition that takes more than a second', async () => {
    await open(`() => {
      const loading = { then: (done) => setTimeout(() => ((window.isLoaded = true), done()), 1300) };
      const Results = ({ value }) => { if (value !== 20 && !window.isLoaded) throw loading; };
      mount((value, set) => h(React.Suspense, null, h(Results, { value }), h(Range, { ${single}, value,
        onValueChange: takes.inTransition(takes.capped(set, 60)), onValueCommit: (next) => calls.push(next) })), 20);
    }`);
    await key('End');
    await expect.poll(() => page.run(() => calls)).toEqual([60]);
  });

  test.runIf(version === '19')('starts no view transition', async () => {
    await open(`() => {
      const start = document.startViewTransition?.bind(document);
      window.started = 0;
      document.startViewTransition = (options) => (window.started++, start(options));
      mount((value, set) => h(React.ViewTransition, null, h('div', null, h(Range, { ${single}, value,
        onValueChange: takes.capped(set, 60), onValueCommit: (next) => calls.push(next) }))), 20);
    }`);
    await page.drag([0.2, 0.4, 0.9]);
    await key('ArrowLeft');
    await page.rest();
    expect(await page.run(() => [window.started, calls])).toEqual([0, [60, 59]]);
    // The app's own transition does start one.
    await page.change(() => window.React.startTransition(() => setState(10)));
    await expect.poll(() => page.run(() => window.started)).toBe(1);
  });

  test('has both thumbs when one pushes the other and the state is late', async () => {
    await openWith(`${thumbs}, push: true, gap: 10, onValueChange: takes.late(set)`, [20, 30]);
    await key('ArrowRight');
    await expectAtRest([25, 35], [[25, 35]]);
  });

  test('of a first answer comes, also at the value where the thumb waited', async () => {
    await openWith(`${single}, unanswered: true, onValueChange: takes.late(set)`, 50);
    await page.drag([0.5]);
    await expectAtRest(50, [50]);
    await openWith(`${single}, unanswered: true, onValueChange: takes.late(set)`, null);
    await page.drag([0.7]);
    await expectAtRest(70, [70]);
  });

  describe('with no handler for moves', () => {
    test.each(sampled(subjects, 2 / 5, mode.length))(
      '$name follows the person, and then shows value',
      async ({ props, at }) => {
        await openWith(props, at(20));
        await page.hold([0.2, 0.6]);
        expect(await page.values()).toEqual([at(60)].flat().map(Number));
        await page.release();
        await expectAtRest(at(20), [at(60)]);
        // A drag that ends where it began is no change, and the state has its say again.
        await page.drag([0.2, 0.6, 0.2]);
        await page.change((next) => setState(next), at(30));
        await expectAtRest(at(30), [at(60)]);
      },
    );

    test('the thumb shows value as soon as the handler has refused the commit', async () => {
      const refuse = 'onValueCommit: (next) => (calls.push(next), next <= 60 && set(next))';
      await openWith(`${single}, ${refuse}`, 20);
      await page.drag([0.2, 0.9]);
      expect(await page.values()).toEqual([20]);
      await page.drag([0.2, 0.5]);
      await page.drag([0.5, 0.8]);
      expect(await page.values()).toEqual([50]);
      await expectAtRest(50, [90, 50, 80]);
    });

    test('a value that runs by itself, as in a player, does not hold the thumb', async () => {
      await openWith(single, 20);
      await page.run(() => void setInterval(() => setState((time) => (time + 5) % 30), 4));
      await page.hold([0.5, 0.7, 0.9]);
      expect(await page.values()).toEqual([90]);
      await page.driver.up();
      await expect.poll(() => page.run(() => calls)).toEqual([90]);
    });

    test.each([
      ['a drag', () => page.drag([0.2, 0.4, 0.9])],
      ['a click', () => page.drag([0.9])],
      ['a key', () => key('End')],
    ])("the form's own onChange may cap %s", async (_, act) => {
      await openWith(single, 20, 'onChange: ({ target }) => set(Math.min(target.value, 60))');
      await act();
      await expectAtRest(60, [60]);
      await page.hold([0.6, 0.9]);
      expect(await page.values()).toEqual([60]);
      await page.release();
      await page.drag([0.6, 0.3]);
      await expectAtRest(30, [60, 30]);
    });

    test("a form's onChange that sets another state does not hold the thumb", async () => {
      await openWith(single, 20, 'onChange: React.useState()[1]');
      await page.drag([0.2, 0.9]);
      await expectAtRest(20, [90]);
    });

    describe('in a group', () => {
      const commits = [
        [0, 70],
        [20, 70],
      ];
      const late = (delay) =>
        `${thumbs}, field: true, onValueCommit: (next) => (calls.push(next), after(${delay}, set)(next))`;

      test('a thumb that is not being moved follows value', async () => {
        await openWith(late(600), [0, 100]);
        await page.drag([1, 0.7]);
        await page.hold([0, 0.2]);
        await expect.poll(page.values).toEqual([20, 70]);
        await page.release();
        await expectAtRest([20, 70], commits);
      });

      test("a commit waits for the other thumb's late value", async () => {
        await openWith(late(600), [15, 75]);
        await page.focus('#b');
        await page.press('ArrowLeft', 'Shift+Tab', 'ArrowRight');
        await expectAtRest([20, 70], commits.with(0, [15, 70]));
      });

      test("a commit leaves out the other thumb's refused value", async () => {
        await openWith(`${thumbs}, field: true`, [0, 100]);
        await page.drag([1, 0.7]);
        await page.drag([0, 0.2]);
        await expectAtRest([0, 100], commits.with(1, [20, 100]));
      });
    });

    test('a reset drops what is being typed', async () => {
      await openWith(single, 20);
      await type('5', '0');
      await page.change(() => $('form').reset());
      await expectAtRest(20, []);
    });

    test('and none for the commit, the thumb stays fixed', async () => {
      await openWith(`${single}, onValueCommit: undefined`, 20);
      await page.hold([0.2, 0.6]);
      expect(await page.values()).toEqual([20]);
      await page.release();
    });
  });

  test.each([
    ['{ max: 8192, value: 8192 }', { max: 2048 }, /value="8192".*max="2048"/],
    [`{ ${thumbs}, value: [10, 20] }`, { min: 30 }, /value="10".*min="30"/],
    [
      `{ format: 'date', valueAs: 'text', min: '2025-01-01', max: '2025-12-31', value: '2025-09-01' }`,
      { max: '2025-06-30' },
      /value="2025-09-01".*max="2025-06-30"/,
    ],
  ])('%s gets one warning when its bounds leave the value out', async (props, bounds, warning) => {
    await open(
      `() => mount((props) => h(props.thumbs ? RangeGroup : Range, { ...props, onValueChange() {} }), ${props})`,
    );
    expect(await page.warnings()).toEqual([]);
    for (const label of ['Once', 'Again']) {
      await page.change((more) => setState({ ...window.state, ...more }), { ...bounds, label });
    }
    expect(await page.warnings()).toEqual([expect.stringMatching(warning)]);
  });
});
