// A person does a few things in a row in slow_app.py, with no wait for its reruns. Once it rests, the
// screen and Python must hold what they meant. test_journeys.py runs this in each engine.
import { deepStrictEqual } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { launch } from '../../../tests/drivers/launch.js';

const [address, engine] = process.argv.slice(2);
const seed = Number(process.env.SEED ?? 2026);
const count = Number(process.env.RUNS ?? 6);

const inForm = ['sent', 'days'];
const names = ['theirs', 'plain', 'rate', 'data', 'raw', ...inForm];
const oneOf = fc.constantFrom;
const [name, end] = [oneOf(...names), oneOf(0, -1)];
const action = (kind, details) => fc.record({ kind: fc.constant(kind), ...details });
const anyAction = fc.oneof(
  action('hold', { name, end, key: oneOf('ArrowRight', 'ArrowLeft'), times: oneOf(3, 8, 20) }),
  action('hold', { name, end, key: oneOf('Home', 'End'), times: oneOf(1) }),
  action('drag', { name, end, places: fc.array(fc.nat(20), { minLength: 1, maxLength: 3 }) }),
  action('type', {
    name: oneOf('plain', 'data', 'sent'),
    number: fc.integer({ min: 4, max: 99 }),
    key: oneOf('Enter', 'Tab'),
  }),
  action('click', { name: oneOf('set', 'save') }),
);
const hold = (key) => ({ kind: 'hold', name: 'plain', end: 0, key, times: 20 });
const typeInTextBox = { kind: 'type', name: 'data', number: 42, key: 'Enter' };
const generated = fc.sample(fc.array(anyAction, { minLength: 3, maxLength: 5 }), {
  seed,
  numRuns: count,
});
const size = Math.ceil(count / 3);
const aThird = fc.subarray(generated, { minLength: size, maxLength: size });
const [sample] = fc.sample(aThird, { seed: seed + engine.length, numRuns: 1 });
const journeys = [
  // A held key makes reruns overtake each other most of the time, so three make sure of it.
  [...['ArrowRight', 'ArrowLeft', 'ArrowRight'].map(hold), typeInTextBox],
  ...(engine === 'chromium' ? generated : sample),
];

/** Runs in the page, and leaves its helpers there. */
function install(names) {
  const all = (name, selector) => {
    const container = document.querySelector(`.st-key-${name}`);
    const root = container?.querySelector('[data-testid=stBidiComponentIsolated]')?.shadowRoot;
    return [...((root ?? container)?.querySelectorAll(selector) ?? [])];
  };
  const each = (read) => Object.fromEntries(names.map((name) => [name, read(name)]));
  const thumbs = (name) => all(name, '[type=range]');
  const focused = () => document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
  const numbersIn = (text) => text.replaceAll(',', '').match(/[\d.]+/g) ?? [];
  const numberInBox = (box) =>
    box.type === 'text' ? Number(numbersIn(box.value)[0]) : box.valueAsNumber;
  let left;
  window.app = {
    values: (name) => thumbs(name).map((input) => Number(input.value)),
    focus: (name, end) => (left = thumbs(name).at(end)).focus(),
    noteFocus: () => void (left = focused()),
    middleOf(name, selector) {
      const { x, y, width, height } = all(name, selector)[0].getBoundingClientRect();
      return [x + width / (selector === 'button' ? 2 : 3), y + height / 2].map(Math.round);
    },
    /** Where the thumb is, and where each twentieth of the track. */
    pointsOf(name, end, places) {
      const input = thumbs(name).at(end);
      const isOurs = name !== 'theirs';
      const track = isOurs ? input : all(name, '[data-testid=stSlider]')[0];
      const { x, width } = track.getBoundingClientRect();
      const { y, height } = input.getBoundingClientRect();
      const start = isOurs ? input.style.getPropertyValue('--range-position') : input.value / 100;
      return [Number(start), ...places.map((place) => place / 20)].map((position) =>
        [x + 9 + (width - 18) * position, y + height / 2].map(Math.round),
      );
    },
    look: () => ({
      isIdle: Boolean(document.querySelector('[data-test-script-state=notRunning]')),
      python: JSON.parse(document.querySelector('.st-key-python')?.textContent || '{}'),
      thumbs: each(window.app.values),
      outputs: each((name) => numbersIn(all(name, 'output')[0]?.textContent ?? '').map(Number)),
      boxes: each((name) => all(name, '.fields input').map(numberInBox)),
      hasFocus: !left || focused() === left,
    }),
  };
}

const browser = await launch(engine);
const ask = (method, ...given) => browser.evaluate(`app.${method}(...${JSON.stringify(given)})`);

async function click(name, selector) {
  await browser.moveTo(...(await ask('middleOf', name, selector)));
  await browser.down();
  await browser.up();
}

/** Each gives the values that the person meant, where those are known without a look at the screen. */
const actions = {
  async hold({ name, end, key, times }, before) {
    await ask('focus', name, end);
    // WebKit's driver does not repeat a key that is down already.
    const repeat = engine === 'webkit' ? browser.press : browser.keyDown;
    for (let press = 0; press < times; press++) await Promise.all([repeat(key), sleep(30)]);
    await browser.keyUp(key);
    const distance = { ArrowRight: times, ArrowLeft: -times, Home: -100, End: 100 }[key];
    if (['plain', 'sent'].includes(name)) return [Math.max(0, Math.min(100, before[0] + distance))];
  },
  async drag({ name, end, places }) {
    for (const place of places) {
      const [from, to] = await ask('pointsOf', name, end, [place]);
      await browser.moveTo(...from);
      await browser.down();
      await browser.moveTo(...to);
      await browser.up();
    }
    await ask('noteFocus');
  },
  async type({ name, number, key }) {
    await click(name, '.fields input');
    for (const one of ['Control+a', ...String(number)]) await browser.press(one);
    // After Tab, the edit of a pair goes on in its second box.
    for (const one of name === 'data' ? [key, 'Enter'] : [key]) await browser.press(one);
    await ask('noteFocus');
    if (name !== 'data') return [number];
  },
  async click({ name }) {
    await click(name, 'button');
    await ask('noteFocus');
  },
};

/** An input keeps 15 digits. */
const rounded = (numbers) => numbers.map((number) => Number(number.toPrecision(15)));
const toCents = (number) => Number(number.toFixed(2));

function check({ isIdle, python, thumbs, outputs, boxes, hasFocus }, meant, submitted) {
  deepStrictEqual({ isIdle, hasFocus }, { isIdle: true, hasFocus: true });
  for (const name of names) {
    const shown = rounded(thumbs[name]);
    const same = (what, found, wanted = shown) =>
      deepStrictEqual(rounded(found), rounded(wanted), `${name}, ${what}: ${found}, not ${wanted}`);
    same('Python', python.returned[name], submitted[name]);
    if (meant[name]) same('the thumbs', shown, meant[name]);
    // With unrounded bounds, the text has two decimals.
    const texts = ['data', 'raw'].includes(name) ? shown.map(toCents) : shown;
    if (boxes[name].length) same('the boxes', boxes[name], texts);
    if (!['theirs', 'days'].includes(name))
      same('the output', [outputs[name][0], outputs[name].at(-1)], [texts[0], texts.at(-1)]);
  }
}

/** The app rests when all is well for half a second, which outlasts the wait of `st.slider` after a key. */
async function rest(meant, submitted) {
  const deadline = Date.now() + 30_000;
  for (let calm = 0; ; await sleep(250)) {
    const seen = await ask('look');
    try {
      check(seen, meant, submitted);
      if (++calm > 2) return seen;
    } catch (error) {
      if (Date.now() > deadline) throw error;
      calm = 0;
    }
  }
}

async function travel(journey, start) {
  const meant = { ...start.thumbs };
  const submitted = Object.fromEntries(inForm.map((name) => [name, start.python.returned[name]]));
  let racing = [];
  for (const step of journey) {
    const { kind, name, key } = step;
    const values = await actions[kind](step, meant[name] ?? []);
    if (name === 'set') {
      Object.assign(meant, start.python.set);
      racing = Object.keys(start.python.set);
    } else if (kind !== 'click') {
      // A move may come before or after the value that Python is setting, and either may win.
      meant[name] = racing.includes(name) ? undefined : (values ?? (await ask('values', name)));
    }
    if (name === 'save' || (name === 'sent' && key === 'Enter'))
      for (const name of inForm) submitted[name] = meant[name];
  }
  // `st.slider` only has to agree with Python.
  return rest({ ...meant, theirs: undefined }, submitted);
}

try {
  for (const [index, slow] of ['after', 'before'].entries()) {
    await browser.goto(`${address}?slow=${slow}`);
    await browser.evaluate(`(${install})(${JSON.stringify(names)})`);
    let seen = await rest({}, {});
    for (const journey of journeys.filter((_, at) => at % 2 === index)) {
      console.log(`Slow ${slow} the sliders: ${JSON.stringify(journey)}`);
      seen = await travel(journey, seen);
    }
  }
} finally {
  await browser.close();
}
