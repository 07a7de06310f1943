/* global h, mount, calls, takes, RangeGroup */
// The journeys on React's components, with each way in which an app may take a change.
import { describe, expect, test } from 'vitest';
import { usePage } from '../../harness.js';
import { max, Meaning, step } from '../../product/journey-model.js';
import { measure, personOn, sampleJourneys } from '../../product/journey-person.js';
import { useReact } from './react-page.js';
import { desktop } from '../../stand-ins.js';
import { sampled } from '../../sampling.js';

const page = usePage();
const cap = 350;

const all = { labels: 100, wheel: true, reset: true };
const subjects = [
  { name: 'a row', defaults: [200], options: all },
  { name: 'a plain row', defaults: [200], options: { labels: 100 }, isPlain: true },
  { name: 'a pair', defaults: [100, 300], options: all },
];

/** `take` names one of `takes` in react-app.js. `makes` is what the state makes of a choice. */
const apps = [
  { name: 'comes at once', take: 'atOnce' },
  { name: 'comes in a transition', take: 'inTransition', isLate: true },
  { name: 'comes 200 ms late', take: 'late', isLate: true },
  { name: 'is set by the commit' },
  { name: 'is capped', take: 'capped', makes: (choice) => Math.min(choice, cap) },
  { name: 'is refused', take: 'refused', makes: (_, before) => before },
];

/** What a person means, and then what the app makes of it. A reset of the form leaves the state alone. */
class Controlled extends Meaning {
  commits = [];

  constructor(defaults, makes = (choice) => choice) {
    super(defaults);
    this.makes = makes;
  }

  want(...wishes) {
    const before = [...this.values];
    super.want(...wishes);
    this.values = this.values.map((choice, thumb) => this.makes(choice, before[thumb]));
    if (this.values.join() !== before.join()) this.commits.push([...this.values]);
  }

  clear() {}
}

/** Runs in the page. */
function mountForm({ defaults, options, take, ...shared }) {
  const ids = ['a', 'b'].slice(0, defaults.length);
  const thumbs = ids.map((id) => ({ id, name: id, label: id, style: { flex: 'none' } }));
  const button = (action, targets, id = targets) =>
    h(
      'button',
      { id: `${action}-${id}`, 'data-range-for': targets, 'data-range-action': action },
      action,
    );
  const onSubmit = (event) => event.preventDefault();
  mount(
    (value, set) =>
      h(
        'form',
        { style: { '--range-duration': '0s' }, onSubmit },
        h(ids[1] ? RangeGroup : Range, {
          ...(ids[1] ? { thumbs } : thumbs[0]),
          ...{ ...options, max: shared.max, step: shared.step, field: true, value },
          onValueChange: takes[take]?.(set, shared.cap),
          onValueCommit(next) {
            calls.push([next].flat());
            if (!take) set(next);
          },
        }),
        h(
          'p',
          { className: 'detent-row' },
          ...ids.map((id) =>
            h('input', {
              type: 'number',
              id: `typed-${id}`,
              name: `typed-${id}`,
              'data-range-for': id,
            }),
          ),
          ...ids.flatMap((id) => [button('down', id), button('up', id)]),
          button('reset', ids.join(' '), 'all'),
        ),
        h('button', { id: 'send' }, 'Send'),
        h('button', { id: 'clear', type: 'reset' }, 'Clear'),
      ),
    ids[1] ? defaults : defaults[0],
  );
}

const pageState = () => ({
  state: [window.state].flat(),
  sliders: $$('[type=range]').map(({ value }) => Number(value)),
  fields: $$('[type=number]').map(({ value }) => value),
  output: $('output').value,
  data: [...new FormData($('form')).values()].map(Number),
  commits: calls,
});

/** Runs in the page. Resolves once the app has caught up. */
async function caughtUp() {
  while (window.underWay) await window.nextFrame();
  await window.atRest();
}

const opens = { 19: useReact(page, '19').open, 18: useReact(page, '18').open };

describe.each(apps)('with a state that $name,', (app) => {
  describe.each(sampled(subjects, 1 / 3, apps.indexOf(app)))('$name', (subject) => {
    const salt = 100 * apps.indexOf(app) + 10_000 * subjects.indexOf(subject);
    const given = { ...subject, take: app.take, max, step, cap };

    test.each([...sampleJourneys(salt, 2).entries()])('journey %i', async (index, journey) => {
      await opens[index % 2 ? 18 : 19](`() => (${mountForm})(${JSON.stringify(given)})`);
      const meaning = new Controlled(subject.defaults, app.makes);
      // A person goes by the thumb that they see, so they wait for one that is late.
      const pause = app.isLate && (() => page.run(caughtUp));
      const { perform } = personOn(page, desktop, subject, meaning, await page.run(measure), pause);
      const story = [];
      for (const action of journey) {
        story.push({ ...action, name: await perform(action) });
        // Otherwise the next press would both settle the text and act, with no time to wait between.
        if (app.isLate && meaning.typed[0]) await perform({ name: 'enter' });
      }
      if (meaning.typed[0]) await perform({ name: 'enter' });
      await page.run(caughtUp);
      const { values, commits } = meaning;
      await expect
        .poll(() => page.run(pageState), {
          message: story.map((one) => JSON.stringify(one)).join('\n'),
        })
        .toEqual({
          state: values,
          sliders: values,
          fields: values.map(String),
          output: [...new Set(values)].join('–'),
          data: [...values, ...values],
          commits,
        });
    });
  });
});
