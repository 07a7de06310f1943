// One more way to build a slider. Random markup that the small script supports is opened with the full
// pair of files and with the small pair, and gets the same random actions. They must agree after each.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datalist, engine, expectNear, range, usePage } from '../harness.js';
import { lite } from '../lite-page.js';
import { sampled } from '../sampling.js';
import { iPhone } from '../stand-ins.js';

const page = usePage();
const seed = Number(process.env.SEED ?? 2026) + engine.length;
const count = Number(process.env.RUNS ?? 15);

/** The attributes of the element around the input, and the input's own style. */
const layouts = {
  text: ['', 'width:100%'],
  block: ['', 'display:block;width:80%;margin:9px 20px'],
  field: ['class="detent-field"', 'width:100%'],
  // On a shorter track the pairs hide different labels, which the manual lists as a difference.
  row: ['class="detent-row"', 'min-width:120px'],
  column: ['style="display:flex;flex-direction:column;gap:8px"', 'width:100%'],
  'in place': ['class="detent-in-place"', 'width:100%'],
};

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const sliders = fc.record({
  bounds: fc.constantFrom(
    [0, 100, 1],
    [1, 31, 1],
    [-40, 120, 5],
    [0, 1, 0.01],
    [5000, 505_000, 5000],
  ),
  start: fc.integer({ min: 0, max: 20 }),
  list: maybe('named', 'bare'),
  labels: maybe('', '', 10),
  ticks: maybe('', 20),
  snap: maybe('', '', 'step'),
  format: maybe(
    'number',
    'percent',
    'compact',
    'currency:EUR',
    'unit:celsius',
    '{"signDisplay":"always"}',
  ),
  template: maybe(undefined, '{value} of {max}', '{label} ({value})'),
  lang: fc.constantFrom('en', 'de', 'ar-EG'),
  dir: fc.constantFrom('ltr', 'ltr', 'rtl'),
  size: fc.constantFrom('', '', 'detent-large'),
  layout: fc.constantFrom(...Object.keys(layouts)),
  isUntidy: fc.boolean(),
  isFinger: fc.constantFrom(false, false, true),
  maxText: maybe(undefined, '{value}+'),
  width: fc.constantFrom(220, 420, 620),
});

/** Clear of the middle between two steps, where half a pixel would decide. */
const share = fc.constantFrom(0, 0.1, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9, 1);
const actions = fc.record({
  name: fc.constantFrom(
    ...'key key key drag drag label write step bounds option reset resize hide move disable'.split(
      ' ',
    ),
  ),
  key: fc.constantFrom('ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'PageUp', 'Home', 'End'),
  from: share,
  to: share,
});

const valueAt = ([min, max, step], fraction) =>
  +(min + Math.round(((max - min) * fraction) / step) * step).toFixed(2);

function markupOf({
  bounds,
  start,
  list,
  lang,
  dir,
  size,
  layout,
  isUntidy,
  isFinger,
  width,
  ...options
}) {
  const [around, style] = layouts[layout];
  const spell = (text) => (isUntidy ? ` ${text || 'True'} ` : text);
  const [min, max, step] = bounds;
  const attributes = Object.entries(options)
    .filter(([, text]) => text !== undefined)
    .map(([name, text]) => [name, typeof text === 'number' ? (max - min) / text : text])
    .map(([name, text]) => `data-range-${name.replace('T', '-t')}='${spell(text)}'`);
  const marks = [0, 0.33, 0.71, 1].map((fraction, index) => [
    isUntidy ? ` ${valueAt(bounds, fraction)} ` : valueAt(bounds, fraction),
    list === 'named' ? ['Off', 'Low', '', 'Max'][index] : '',
  ]);
  const input = range(
    `min="${min}" max="${max}" step="${step}" value="${valueAt(bounds, start / 20)}" class="${size}" style="${style}" ${list ? 'list="marks"' : ''} ${attributes.join(' ')}`,
  );
  return `${isFinger ? iPhone.head : ''}<form data-range="${isUntidy ? 'ON' : ''}" lang="${spell(lang)}" dir="${dir}" style="width:${width}px">
    <div ${around}><label for="a">Level</label><output for="${spell('a')}"></output>
    ${/text|place/.test(layout) ? '<br>' : ''}${input}${datalist(marks)}</div><p>After</p></form>`;
}

/** What a page may do to a slider in a drag, and how it takes that back. */
const interruptions = {
  hide: [() => ($('form').hidden = true), () => ($('form').hidden = false)],
  move: [() => $('p').before($('div')), () => {}],
  disable: [() => ($('#a').disabled = true), () => ($('#a').disabled = false)],
};

async function perform({ name, key, from, to }, { bounds, snap }) {
  // The manual lists this difference.
  if (name === 'disable' && engine === 'webkit' && snap === undefined) return;
  if (name === 'key') await page.focus().then(() => page.press(key));
  // A press on a plain thumb that does not move it is the browser's own business.
  if (name === 'drag') await page.drag([from, from === to ? Math.abs(to - 0.6) : to]);
  if (name in interruptions) {
    await page.hold([from, from === to ? Math.abs(to - 0.6) : to]);
    await page.change(interruptions[name][0]);
    await page.release();
    await page.change(interruptions[name][1]);
  }
  if (name === 'label') {
    const boxes = await page.boxes('.range-mark:not([style*=hidden]) > :not([style*=hidden])');
    const box = boxes[Math.round(to * (boxes.length - 1))];
    if (box) await page.clickAt([box.x + box.width / 2, box.y + box.height / 2]);
  }
  if (name === 'write')
    await page.run((value) => void ($('#a').value = value), valueAt(bounds, to));
  if (name === 'step') await page.run((isUp) => $('#a')[isUp ? 'stepUp' : 'stepDown'](), to > from);
  if (name === 'bounds') await page.run((max) => void ($('#a').max = max), valueAt(bounds, 2));
  if (name === 'option') await page.run(() => void ($$('option')[1].label = 'Mid'));
  if (name === 'reset') await page.run(() => $('form').reset());
  if (name === 'resize')
    await page.run((px) => void ($('form').style.width = px), `${220 + 400 * to}px`);
  await page.rest();
}

/** Runs in the page. `places` are in pixels. */
function stateOf() {
  const input = $('#a');
  const shows = (element) => element?.checkVisibility({ visibilityProperty: true });
  const marks = $$('.range-mark').filter(shows);
  const labels = $$('.range-label').filter(shows);
  const events = heard.splice(0);
  return {
    said: {
      value: new FormData($('form')).get('a'),
      spoken: input.getAttribute('aria-valuetext'),
      output: $('output').value,
      position: Number(input.style.getPropertyValue('--range-position')).toFixed(4),
      // How many `input` events a drag sends is up to the browser.
      events: [
        events.findLast((line) => /^input/.test(line)),
        events.filter((line) => /^change/.test(line)),
      ],
      labels: labels.map(({ textContent }) => textContent),
      marks: marks.map(({ dataset }) =>
        ['rangePassed' in dataset, 'rangeCurrent' in dataset].join(),
      ),
      isFocused: input.matches(':focus'),
      isDragging: 'rangeDragging' in input.dataset,
      warnings,
    },
    places: [input, $('p'), ...marks, ...labels].flatMap((element) => {
      const { x, y } = element.getBoundingClientRect();
      return [x, y];
    }),
  };
}

const runs = fc.sample(fc.tuple(sliders, fc.array(actions, { minLength: 6, maxLength: 6 })), {
  seed,
  numRuns: count,
});

test.each(
  sampled(
    runs.map((run, index) => [index, ...run]),
    1 / 3,
  ),
)('slider %i', async (_, slider, steps) => {
  const markup = markupOf(slider);
  const story = [{ name: 'nothing' }, ...steps];
  const expected = [];
  await page.open(markup);
  for (const action of story) {
    await perform(action, slider);
    expected.push(await page.run(stateOf));
  }
  await page.open(markup, lite);
  for (const [index, action] of story.entries()) {
    await perform(action, slider);
    const { said, places } = await page.run(stateOf);
    expect(said, markup + JSON.stringify(story.slice(0, index + 1))).toEqual(expected[index].said);
    places.forEach((place, at) => expectNear(place, expected[index].places[at], 1));
  }
});
