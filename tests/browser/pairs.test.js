// Every two features together must still put value, thumb, text and form in agreement.
import { expect, test } from 'vitest';
import { centreAt, expectNear, group, range, usePage } from './harness.js';

const page = usePage();
const day = 86_400_000;
const features = {
  group: '',
  snap: 'data-range-snap data-range-labels',
  magnet: 'data-range-magnet="4" data-range-ticks',
  curve: 'data-range-curve="pow:2"',
  time: 'data-range-format="date"',
  vertical: 'data-range-vertical',
  rtl: 'dir="rtl"',
  tooltip: 'data-range-tooltip="always"',
  zones: 'data-range-zones="0" style="--range-zone-2:#00f"',
  seek: 'data-range-secondary="30" data-range-preview',
  field: '',
  unanswered: 'data-range-unanswered',
  button: '',
  wheel: 'data-range-wheel',
  fine: 'data-range-fine="0.5"',
  reset: 'data-range-reset="33%"',
  limits: 'data-range-limits="0 95%" data-range-blocked="2% 8%"',
  segments: 'data-range-segments style="--range-segment-2:#00f;--range-segment-3:#0f0"',
};
const button = '<button data-range-for="a" data-range-action="up">More</button>';
const names = Object.keys(features);
const pairs = names.flatMap((one, index) => names.slice(index + 1).map((other) => [one, other]));

test.each(pairs)('%s with %s', async (...pair) => {
  const has = (name) => pair.includes(name);
  const max = has('time') ? 100 * day : 100;
  const options = `data-range ${pair.map((name) => features[name]).join(' ')}`.replace(
    /(\d+)%/g,
    (_, percent) => (percent * max) / 100,
  );
  const bounds = `min="0" max="${max}"`;
  const slider = has('group')
    ? group(options, [0, 0.9 * max], bounds)
    : `${range(`${bounds} value="0" ${options}`)}<output for="a"></output>`;
  await page.open(
    `<form>${slider}${has('field') ? '<input type="number" data-range-for="a">' : ''}${has('button') ? button : ''}</form>`,
  );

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
  const [value] = await page.values();
  const position = (value / max) ** (has('curve') ? 0.5 : 1);
  expectNear(position, 0.5, has('snap') ? 0.35 : has('reset') ? 0.18 : 0.11);
  expect((await page.heard('change')).slice(has('reset') ? -1 : 1)).toEqual([`change a ${value}`]);
  const { thumbs } = await page.drawn();
  expectNear(thumbs[0], centreAt(position));
  const upper = (await page.values())[1] / max;
  if (has('group') && !has('unanswered'))
    expectNear(thumbs[1], centreAt(upper ** (has('curve') ? 0.5 : 1)));
  expect(await page.run(() => new FormData($('form')).get('a'))).toBe(String(value));
  const text = has('time')
    ? new Date(value).toLocaleDateString('en', { dateStyle: 'medium', timeZone: 'UTC' })
    : String(value);
  expect(await page.valueText()).toBe(text);
  if (!has('group')) expect(await page.output()).toBe(text);
  if (has('tooltip'))
    expect((await page.texts('.range-tooltip:not([data-detent-preview])'))[0]).toBe(text);
  if (has('field')) expect(await page.run(() => $('[type=number]').valueAsNumber)).toBe(value);
  expect(await page.warnings()).toEqual([]);
});
