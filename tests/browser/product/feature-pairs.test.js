// Every two features together must still put value, thumb, text and form in agreement.
import { expect, test } from 'vitest';
import { centreAt, datalist, expectNear, group, range, usePage } from '../harness.js';
import { sampled } from '../sampling.js';

const page = usePage();
const day = 86_400_000;
const words = [...'ABCDEFGHIJKLMNOPQRSTU'];

/** A percentage stands for the value that far from `min` to `max`. */
const features = {
  group: '',
  snap: 'data-range-snap data-range-labels="20%"',
  magnet: 'data-range-magnet="4" data-range-ticks="10%"',
  choices: 'data-range-choices',
  curve: 'data-range-curve="pow:2"',
  time: 'data-range-format="date"',
  vertical: 'data-range-vertical',
  rtl: 'dir="rtl"',
  tooltip: 'data-range-tooltip="always"',
  zones: 'data-range-zones="0" style="--range-zone-2:#00f"',
  seek: 'data-range-secondary="30%" data-range-preview',
  field: '',
  unanswered: 'data-range-unanswered',
  button: '',
  wheel: 'data-range-wheel',
  fine: 'data-range-fine="0.5"',
  reset: 'data-range-reset="33%"',
  dragStep: 'data-range-drag-step="5%"',
  text: '',
  limits: 'data-range-limits="0 95%" data-range-blocked="2% 8%"',
  segments: 'data-range-segments style="--range-segment-2:#00f;--range-segment-3:#0f0"',
};
const button = '<button data-range-for="a" data-range-action="up">More</button>';
const names = Object.keys(features);
const pairs = names
  .flatMap((one, index) => names.slice(index + 1).map((other) => [one, other]))
  // A slider holds words or times, never both.
  .filter((pair) => pair.join() !== 'choices,time')
  // A text input takes neither.
  .filter((pair) => !/^(choices|time),text$/.test(pair));

/** What the slider must do, worked out with none of its code. */
function modelOf(has) {
  const steps = has('choices') ? words.length - 1 : 100;
  const step = has('time') ? day : 1;
  const max = steps * step;
  const power = has('curve') ? 2 : 1;
  const valueAt = (percent) => Math.round((percent * steps) / 100) * step;
  // Ticks are stops as labels are, and every choice is one.
  const stride = has('dragStep') ? valueAt(5) : step;
  const pitch = has('snap') && !has('choices') ? valueAt(has('magnet') ? 10 : 20) : stride;
  const reached = has('reset') ? valueAt(33) : 0.4 ** power * max;
  // A reset goes to its own value, which a key leaves for the next multiple.
  const settle = has('reset') && has('dragStep') ? Math.floor : Math.round;
  const value = (settle(reached / pitch) + 1) * pitch;
  let text = String(value);
  if (has('choices')) text = words[value];
  else if (has('time'))
    text = new Date(value).toLocaleDateString('en', { dateStyle: 'medium', timeZone: 'UTC' });
  return { max, value, text, valueAt, positionOf: (one) => (one / max) ** (1 / power) };
}

let shown = 0;

/** Loading a page takes as long as the rest of a test, so ten in a row share one. */
async function show(body) {
  if (shown++ % 10 === 0) return page.open(body);
  await page.moveTo([1, 1]);
  await page.change((html) => {
    document.body.innerHTML = html;
    heard.length = 0;
  }, body);
}

test.each(sampled(pairs, 1 / 4))('%s with %s', async (...pair) => {
  const has = (name) => pair.includes(name);
  const { max, value, text, valueAt, positionOf } = modelOf(has);
  const options = `data-range ${pair.map((name) => features[name]).join(' ')}`.replace(
    /(\d+)%/g,
    (_, percent) => valueAt(percent),
  );
  const bounds = has('choices') ? 'list="marks"' : `min="0" max="${max}"`;
  const slider = has('group')
    ? group(options, [0, valueAt(90)], bounds)
    : `${range(`${bounds} value="0" ${options}`)}<output for="a"></output>`;
  const extras = {
    choices: datalist(words),
    field: `<input id="field" type="${has('choices') ? 'hidden' : 'number'}" data-range-for="a">`,
    text: '<input id="text" type="text" data-range-for="a">',
    button,
  };
  await show(`<form>${slider}${pair.map((name) => extras[name] ?? '').join('')}</form>`);

  if (has('fine')) await page.driver.keyDown('Shift');
  await page.drag([0, has('fine') ? 0.8 : 0.4]);
  if (has('fine')) await page.driver.keyUp('Shift');
  if (has('reset')) await page.press('Delete');
  const changes = (await page.heard('change')).length;
  if (has('wheel')) await page.wheel(-120);
  else if (has('button')) await page.click('button');
  else await page.press('ArrowUp');
  await expect.poll(() => page.heard('change')).toHaveLength(changes + 1);
  await page.rest();

  const [lower, upper] = await page.values();
  expect(lower).toBe(value);
  expect((await page.heard('change')).slice(has('reset') ? -1 : 1)).toEqual([`change a ${value}`]);
  const { thumbs } = await page.drawn();
  expectNear(thumbs[0], centreAt(positionOf(value)));
  if (has('group') && !has('unanswered')) expectNear(thumbs[1], centreAt(positionOf(upper)));
  expect(await page.run(() => new FormData($('form')).get('a'))).toBe(String(value));
  expect(await page.valueText()).toBe(text);
  if (!has('group')) expect(await page.output()).toBe(text);
  if (has('tooltip'))
    expect((await page.texts('.range-tooltip:not([data-detent-preview])'))[0]).toBe(text);
  if (has('text')) expect(await page.run(() => $('#text').value)).toBe(text);
  if (has('field'))
    expect(await page.run(() => $('#field').value)).toBe(has('choices') ? text : String(value));
  expect(await page.warnings()).toEqual([]);
});
