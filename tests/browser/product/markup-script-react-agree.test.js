// One random slider is built from markup, by `enhance`, by React, and
// by React from its server HTML. All four get the same random actions, and must agree after each.
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { bundleApp } from '../bundles.js';
import { engine, server, usePage } from '../harness.js';
import { sampled } from '../sampling.js';

const page = usePage();
const ways = ['markup', 'script', 'react', 'server'];
const seed = Number(process.env.SEED ?? 2026) + engine.length;
const count = Number(process.env.RUNS ?? 14);
const words = ['XS', 'S', 'M', 'L', 'XL', 'XXL'];
const day = 86_400_000;

beforeAll(async () =>
  server.put(
    '/markup-script-react.js',
    await bundleApp('tests/browser/product/markup-script-react-app.js'),
  ),
);

/**
 * `at` spells the value a share along, as an author would. `text` is what a value must read as.
 * `read` returns the value for what `valueAs="text"` submits.
 */
const numbers = (format, text) => ({
  format,
  text,
  step: 5,
  at: (share) => Math.round(share * 20) * 5,
});
const kinds = [
  numbers(undefined, String),
  numbers('percent', (value) => `${value}%`),
  numbers('currency:USD', (value) => `$${value}`),
  {
    ...numbers(
      'clock',
      (value) => `${Math.floor(value / 60)}:${String(value % 60).padStart(2, '0')}`,
    ),
    step: '5s',
  },
  {
    format: 'date',
    step: '1d',
    read: (text) => Date.parse(`${text}T00:00Z`),
    at: (share) =>
      new Date(Date.UTC(2025, 0, 1) + Math.round(share * 40) * day).toJSON().slice(0, 10),
    text: (value) =>
      new Date(value).toLocaleDateString('en', { dateStyle: 'medium', timeZone: 'UTC' }),
  },
  {
    format: 'time',
    step: '30min',
    read: (text) => Date.parse(`1970-01-01T${text}Z`),
    at: (share) => Math.round(share * 20) * 36e5,
    text: (value) =>
      new Date(value).toLocaleTimeString('en', { timeStyle: 'short', timeZone: 'UTC' }),
  },
  {
    choices: true,
    read: (text) => words.indexOf(text),
    step: 1,
    at: (share) => words[Math.round(share * 5)],
    text: (value) => words[value],
  },
];

const share = fc.integer({ min: 0, max: 20 }).map((twentieths) => twentieths / 20);
const maybe = (...values) => fc.constantFrom(undefined, ...values);
const sliders = fc.record({
  kind: fc.constantFrom(...kinds),
  shares: fc.array(share, { minLength: 1, maxLength: 2 }),
  isListed: fc.boolean(),
  isBlocked: fc.boolean(),
  linked: maybe('number', 'hidden'),
  options: fc.record({
    curve: maybe('pow:2'),
    snap: maybe(true, 'step'),
    unanswered: maybe('None'),
    push: maybe(true),
    segments: maybe(true),
    fine: maybe(true),
  }),
});
const actions = fc.record({
  name: fc.constantFrom(
    'key',
    'key',
    'drag',
    'drag',
    'button',
    'wheel',
    'write',
    'bounds',
    'reset',
    'hide',
  ),
  key: fc.constantFrom('ArrowUp', 'ArrowDown', 'PageUp', 'Home', 'End', 'Delete'),
  isLast: fc.boolean(),
  from: share,
  to: share,
});

function specOf({
  kind: { format, choices, step, at },
  shares,
  isListed,
  isBlocked,
  linked,
  options,
  valueAs,
}) {
  const limits = isBlocked
    ? { blocked: `${at(0.4)} ${at(0.8)}`, limits: `${at(0.2)} ${at(1)}` }
    : {};
  return {
    values: shares.toSorted((one, other) => one - other).map(at),
    bounds: choices ? {} : { min: at(0), max: at(1), step },
    marks: choices ? words : isListed ? [0, 0.25, 0.5, 0.9].map(at) : undefined,
    linked,
    valueAs,
    options: { ...options, ...limits, format, choices, wheel: true, reset: true },
  };
}

const read = (way) =>
  page.run((id) => {
    const inputs = $$(`#${id} [type=range]`);
    const plain = (text) => text.replace(/\s/g, ' ');
    // With no answer, a linked hidden input submits an empty text where React submits nothing.
    const entries = [...new FormData($(`#${id}`))].filter(
      ([name, text]) => text || name === 'linked',
    );
    return {
      values: inputs.map(({ valueAsNumber }) => valueAsNumber),
      spoken: inputs.map(({ ariaValueText }) => plain(ariaValueText)),
      output: plain($(`#${id} output`).value),
      data: Object.fromEntries(entries),
    };
  }, way);

/** Returns whether a person did it. */
async function perform({ name, key, isLast, from, to }, { kind }, { values }) {
  const thumbOf = (way) => `#${way}${isLast ? values.length - 1 : 0}`;
  const onAll = (call, given) =>
    page.change(
      (method, value) => window.controls.forEach((one) => one[method](value)),
      call,
      given,
    );
  const byPerson = {
    key: async (way) => (await page.focus(thumbOf(way)), page.press(key)),
    drag: (way) => page.drag([from, to], `#${way}0`),
    button: (way) => page.click(`#${way} button`),
    async wheel(way) {
      await page.focus(thumbOf(way));
      await page.moveTo(await page.pointAt(from, `#${way}0`));
      await page.wheel(isLast ? 120 : -120);
      // This finishes the turn, whose `change` would otherwise come during the next action.
      await page.run(() => document.activeElement.blur());
    },
  };
  for (const way of ways) {
    await byPerson[name]?.(way);
    if (name === 'write')
      await page.run((one, value) => void ($(one).value = value), thumbOf(way), kind.at(to));
    if (name === 'reset') await page.run((id) => $(`#${id}`).reset(), way);
  }
  if (name === 'bounds' && !kind.choices) await onAll('setMax', kind.at(isLast ? 1.2 : 0.9));
  if (name === 'hide') for (const isShown of [false, true]) await onAll('show', isShown);
  await page.rest();
  return name in byPerson;
}

function expectTrue({ spoken, output, data }, { kind, valueAs }, isOpen) {
  const valueOf = (valueAs && kind.read) || Number;
  const submitted = spoken.map((_, index) => data[`v${index}`]);
  const texts = submitted.map((value) =>
    value === undefined ? 'None' : kind.text(valueOf(value)),
  );
  expect(spoken).toEqual(texts.map((text) => text.replace(/\s/g, ' ')));
  if (isOpen) expect([...submitted, data.linked].filter(Boolean)).toEqual([]);
  if (spoken.includes('None')) expect(output).toBe('None');
  // Two ends may share a month or a sign, but each keeps its numbers and its words.
  else for (const part of spoken.join(' ').match(/\w+/g)) expect(output).toContain(part);
  if (new Set(spoken).size === 1) expect(output).toBe(spoken[0]);
}

/** What React's callback last gave is what the form submits. */
async function expectReported({ data }, { valueAs }, message) {
  const reported = await page.run(() => [window.reported, (window.reported = {})][0]);
  expect(reported.server, message).toEqual(reported.react);
  for (const [index, value] of (reported.react ?? []).entries()) {
    const submitted = data[`v${index}`];
    if (submitted) expect(value).toBe(valueAs ? submitted : Number(submitted));
  }
}

const sample = (source, numRuns, offset = 0) =>
  fc.sample(fc.tuple(source, fc.array(actions, { minLength: 7, maxLength: 7 })), {
    seed: seed + offset,
    numRuns,
  });
const withText = (kind) => sliders.map((slider) => ({ ...slider, kind, valueAs: 'text' }));
const runs = [
  ...sample(sliders, count),
  ...kinds
    .filter(({ read }) => read)
    .flatMap((kind, index) => sample(withText(kind), Math.ceil(count / 7), index + 1)),
];

test.each(
  sampled(
    runs.map((run, index) => [index, ...run]),
    1 / 3,
  ),
)('slider %i', async (_, slider, steps) => {
  const spec = specOf(slider);
  await page.open('', { script: '<script type="module" src="/markup-script-react.js"></script>' });
  await page.change((given) => window.build(given), spec);
  await expect.poll(() => page.boxes('[data-range-ready]')).toHaveLength(4 * spec.values.length);
  let isOpen = Boolean(spec.options.unanswered);
  const story = [JSON.stringify(spec)];
  for (const action of [{ name: 'nothing' }, ...steps]) {
    story.push(JSON.stringify(action));
    if (await perform(action, slider, spec)) isOpen = false;
    if (action.name === 'reset') isOpen = Boolean(spec.options.unanswered);
    const states = [];
    for (const way of ways) states.push(await read(way));
    ways.forEach((way, index) =>
      expect(states[index], `${story.join('\n')}\n${way}`).toEqual(states[0]),
    );
    expectTrue(states[0], slider, isOpen);
    await expectReported(states[0], slider, story.join('\n'));
  }
});
