// A person does three to six things in a row, with no pause or blur between them. What the page
// holds at the end must be what they meant. `SEED` and `RUNS` vary the journeys.
import { describe, expect, test } from 'vitest';
import { usePage } from '../harness.js';
import { max, Meaning, step } from './journey-model.js';
import { measure, personOn, sampleJourneys } from './journey-person.js';
import { desktop, iPhone, mac } from '../stand-ins.js';
import { sampled } from '../sampling.js';

const page = usePage();

const thumb = (id, value, options = '') =>
  `<input type="range" id="${id}" name="${id}" aria-label="${id}" max="${max}" step="${step}" value="${value}" style="flex:none" ${options}>`;
const field = (id) =>
  `<input type="number" id="typed-${id}" name="typed-${id}" data-range-for="${id}">`;
const button = (action, ids, id = ids) =>
  `<button type="button" id="${action}-${id}" data-range-for="${ids}" data-range-action="${action}">${action}</button>`;
const stepButtons = (id) => button('down', id) + button('up', id);
const all = 'data-range-labels="100" data-range-wheel data-range-reset';
const rowWith = (options) =>
  `<div class="detent-row">${thumb('a', 200, options)}${field('a')}${stepButtons('a')}${button('reset', 'a', 'all')}<output for="a"></output></div>`;

const subjects = [
  { name: 'a row', defaults: [200], body: rowWith(all) },
  // Here the browser does the dragging.
  { name: 'a plain row', defaults: [200], body: rowWith('data-range-labels="100"'), isPlain: true },
  {
    name: 'a pair',
    defaults: [100, 300],
    body: `<fieldset data-range-group ${all}>${thumb('a', 100)}${thumb('b', 300)}</fieldset>
      <p class="detent-row">${field('a')}${field('b')}${stepButtons('a')}${stepButtons('b')}${button('reset', 'a b', 'all')}<output for="a b"></output></p>`,
  },
  {
    name: 'an amount',
    defaults: [200],
    grain: 1,
    sign: '$',
    body: rowWith(`${all} data-range-drag-step="${step}" data-range-format="currency:USD"`)
      .replace(` step="${step}"`, '')
      .replace('type="number"', 'type="text"'),
  },
];

const formOf = ({ body }) =>
  `<form style="--range-duration:0s" onsubmit="(window.sent ??= []).push([...new FormData(this).values()].map((text) => +text.replace('$', ''))); return false">
  ${body}<p><button id="send">Send</button> <button type="reset" id="clear">Clear</button></form>`;

const pageState = () => ({
  sliders: $$('[type=range]').map(({ value }) => Number(value)),
  fields: $$('input[data-range-for]').map(({ value }) => value),
  output: $('output').value,
  data: [...new FormData($('form')).values()].map((text) => +text.replace('$', '')),
  sent: window.sent ?? [],
  changes: heard.filter((line) => line.startsWith('change')),
});

describe.each([desktop, mac, iPhone])('on $name', (device) => {
  describe.each(subjects)('$name', (subject) => {
    const journeys = sampleJourneys(
      100 * device.name.length + 10_000 * subjects.indexOf(subject),
      6,
    );

    test.each(sampled([...journeys.entries()], 1 / 3))('journey %i', async (_, journey) => {
      await page.open(formOf(subject), { head: device.head });
      const meaning = new Meaning(subject.defaults, subject.grain);
      const { perform, sent } = personOn(page, device, subject, meaning, await page.run(measure));
      const story = [];
      for (const action of journey) story.push({ ...action, name: await perform(action) });
      if (meaning.typed[0]) await perform({ name: 'enter' });
      const { values, changes } = meaning;
      const { sign = '' } = subject;
      await expect
        .poll(() => page.run(pageState), {
          message: story.map((one) => JSON.stringify(one)).join('\n'),
        })
        .toEqual({
          sliders: values,
          fields: values.map((value) => sign + value),
          output: sign + [...new Set(values)].join('–'),
          data: [...values, ...values],
          sent,
          changes,
        });
    });
  });
});
