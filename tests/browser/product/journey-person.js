// The actions that journeys are made of. Each does its part in the page, and updates the model.
import fc from 'fast-check';
import { engine } from '../harness.js';
import { max, step } from './journey-model.js';
import { iPhone, mac } from '../stand-ins.js';

// What follows typing goes wrong most easily, so that is a third of all actions.
const names = `type type type type type type fill fill click click click drag label button button
  key key turn turn tab enter reset reset clear twice swipe`;
const actions = fc.record({
  name: fc.constantFrom(...names.split(/\s+/)),
  isSecond: fc.boolean(),
  heading: fc.constantFrom(1, -1),
  target: fc.integer({ min: 0, max: max / step }).map((steps) => steps * step),
  text: fc.oneof(
    { weight: 8, arbitrary: fc.integer({ min: 0, max: 640 }).map(String) },
    fc.constant(''),
  ),
});

/** `salt` gives each subject journeys of its own. `SEED` and `RUNS` vary them. */
export const sampleJourneys = (salt, count) =>
  fc.sample(fc.array(actions, { minLength: 3, maxLength: 6, size: 'max' }), {
    seed: Number(process.env.SEED ?? 2026) + engine.length + salt,
    numRuns: Number(process.env.RUNS ?? count),
    unbiased: true,
  });

const isBeside = (one, other, reach = 0) =>
  (one - other) % step !== 0 && Math.abs(one - other) < reach + step;

/** An action returns `false` where it makes no sense, and a click is made instead. `pause` follows each. */
export function personOn(page, device, { isPlain }, meaning, { boxes, labels }, pause) {
  const ids = ['a', 'b'].slice(0, meaning.values.length);
  const { x, y, width, height } = boxes.a;
  const pointOf = (value) => [x + 10 + ((width - 20) * value) / max, y + height / 2];
  /** Where the focus is, if it is on a thumb or in a linked input. */
  let focus = {};
  let lastPress;
  let lastName;
  const sent = [];
  /** How far from its middle a thumb takes a press. */
  const reach = device === iPhone ? step : 0;

  async function tap(point) {
    await page.pressAt(point);
    await page.driver.up();
  }
  const tapOn = ({ x: left, y: top, height: tall }) => tap([left + 8, top + tall / 2]);
  const pressed = (index) => (focus = isPlain && device === mac ? {} : { thumb: index });

  async function pressButton(id) {
    meaning.settle();
    focus = {};
    await tapOn(boxes[id]);
  }

  /** A second press at the same place would be a double click, and one halfway takes either thumb. */
  function clearTarget(target) {
    // Beside a typed value, it may or may not be on the thumb.
    const isClear = (value) =>
      value !== lastPress &&
      meaning.nearest(value) !== undefined &&
      !meaning.values.some((one) => isBeside(one, value, reach));
    return (lastPress = [...Array(max / step).keys()]
      .map((more) => (target + more * step) % (max + step))
      .find(isClear));
  }

  function clickAt(value) {
    const index = meaning.nearest(value);
    if (Math.abs(value - meaning.values[index]) > reach) meaning.want([index, value]);
    // A finger on two thumbs that lie together takes the first.
    else if (meaning.values[0] === meaning.values[1]) return (pressed(0), 0);
    return (pressed(index), index);
  }

  const person = {
    async type({ text }, index) {
      if (focus.field !== index) await tapOn(boxes[`typed-${ids[index]}`]);
      focus = { field: index };
      await page.press('Control+a', ...(text || ['Backspace']));
      meaning.type(index, text);
    },
    /** Both ends of a pair, one after the other. */
    async fill({ text, target }) {
      await person.type({ text }, 0);
      if (!ids[1]) return;
      await person.tab();
      await person.type({ text: String(target) }, 1);
    },
    async click({ target }) {
      meaning.settle();
      const value = clearTarget(target);
      clickAt(value);
      await tap(pointOf(value));
    },
    async twice({ target }) {
      // There is no time for a pause between its two clicks.
      if (isPlain || device === iPhone || pause) return false;
      meaning.settle();
      const value = clearTarget(target);
      const index = clickAt(value);
      meaning.want([index, meaning.defaults[index]]);
      await page.driver.doubleClick(...pointOf(value).map(Math.round));
    },
    async drag({ target }, chosen) {
      meaning.settle();
      const from = meaning.values[chosen];
      if (from === target || isBeside(from, target)) return false;
      const index = meaning.values[0] === meaning.values[1] ? Number(target > from) : chosen;
      meaning.want([index, target]);
      pressed(index);
      await page.pressAt(pointOf((lastPress = from)));
      await page.slideTo(pointOf(target));
      await page.driver.up();
    },
    async swipe(_, index) {
      if (device !== iPhone) return false;
      const [left, top] = pointOf(meaning.values[index]);
      await page.pressAt([left, top]);
      await page.slideTo([left + 3, top + 200]);
      await page.driver.up();
    },
    async label({ target }) {
      meaning.settle();
      const hundreds = Math.round(target / 100);
      const index = meaning.nearest(hundreds * 100);
      if (index === undefined) return false;
      meaning.want([index, hundreds * 100]);
      focus = { thumb: index };
      await tapOn(labels[hundreds]);
    },
    async button({ heading }, index) {
      await pressButton(`${heading > 0 ? 'up' : 'down'}-${ids[index]}`);
      meaning.want([index, meaning.next(index, heading)]);
    },
    async reset() {
      await pressButton('reset-all');
      meaning.want(...meaning.defaults.entries());
    },
    async clear() {
      await pressButton('clear');
      meaning.clear();
    },
    async key({ heading, target }) {
      const index = focus.thumb ?? focus.field;
      if (index === undefined || meaning.typed.some(([typed]) => typed === index)) return false;
      const isDelete = focus.thumb !== undefined && !isPlain && target < 100;
      const wanted = isDelete ? meaning.defaults[index] : meaning.next(index, heading);
      if (focus.field !== undefined && (wanted < 0 || wanted > max || meaning.typed[0]))
        return false;
      meaning.want([index, wanted]);
      await page.press(isDelete ? 'Delete' : heading > 0 ? 'ArrowUp' : 'ArrowDown');
    },
    // Two turns in a row would be one action or two, by the time between them.
    async turn({ heading }) {
      if (focus.thumb === undefined || isPlain || !device.notch || lastName === 'turn')
        return false;
      meaning.want([focus.thumb, meaning.next(focus.thumb, heading)]);
      const point = pointOf(260).map(Math.round);
      await page.moveTo(point);
      await page.wheel(-heading * device.notch);
    },
    async tab() {
      const order = ['thumb', 'field'].flatMap((kind) =>
        ids.map((_, index) => ({ [kind]: index })),
      );
      const place = order.findIndex(
        (one) => one.thumb === focus.thumb && one.field === focus.field,
      );
      if (place < 0) return false;
      focus = order[place + 1] ?? {};
      if (focus.field === undefined) meaning.settle();
      await page.press('Tab');
    },
    async enter() {
      if (focus.field === undefined) return false;
      meaning.settle();
      sent.push([...meaning.values, ...meaning.values]);
      await page.press('Enter');
    },
  };

  /** Returns the name of what was done. */
  async function perform(action) {
    const index = action.isSecond ? ids.length - 1 : 0;
    const isDone = (await person[action.name](action, index)) !== false;
    if (!isDone) await person.click(action);
    await pause?.();
    return (lastName = isDone ? action.name : 'click');
  }
  return { perform, sent };
}

export const measure = () => ({
  boxes: Object.fromEntries(
    $$('[id]').map((one) => [one.id, one.getBoundingClientRect().toJSON()]),
  ),
  labels: $$('.range-label').map((one) => one.getBoundingClientRect().toJSON()),
});
