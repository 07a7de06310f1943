import { describe, expect, test } from 'vitest';
import { centreAt, datalist, expectNear, group, range, usePage } from '../../harness.js';

const output = '<output for="a"></output>';

describe.each([
  ['America/Los_Angeles', /^Mar 30, 2025.*5:00 AM$/],
  ['Europe/Berlin', /^Mar 30, 2025.*2:00 PM$/],
  ['Pacific/Auckland', /^Mar 31, 2025.*1:00 AM$/],
])('viewed in %s', (timeZone, noonInLondon) => {
  const page = usePage({ timeZone });

  test('a date steps by whole days', async () => {
    await page.open(
      range('min="2025-03-01" max="2025-04-30" value="2025-03-29" data-range-format="date"') +
        output,
    );
    const seen = [await page.output()];
    await page.focus();
    for (let step = 0; step < 2; step++) {
      await page.press('ArrowRight');
      seen.push(await page.output());
    }
    expect(seen).toEqual(['Mar 29, 2025', 'Mar 30, 2025', 'Mar 31, 2025']);
    expect(await page.values()).toEqual([Date.UTC(2025, 2, 31)]);
  });

  test("a datetime is shown in the viewer's zone, or in the one named", async () => {
    await page.open(
      range(
        'min="2025-03-29T00:00Z" max="2025-04-01T00:00Z" value="2025-03-30T12:00Z" data-range-format="datetime"',
      ) + output,
    );
    expect(await page.output()).toMatch(noonInLondon);
    await page.change(() => ($('#a').dataset.rangeTimeZone = 'asia/kolkata'));
    expect(await page.output()).toMatch(/5:30 PM$/);
  });
});

describe('in any zone', () => {
  const page = usePage();

  test('thirteen months, each on the first', async () => {
    await page.open(
      range('min="2024-01" max="2025-01" value="2024-01" data-range-format="month"') + output,
    );
    await page.press('Tab', ...Array(13).fill('ArrowRight'));
    const firsts = Array.from(
      { length: 12 },
      (_, index) => `change a ${Date.UTC(2024, index + 1)}`,
    );
    expect(await page.heard('change')).toEqual(firsts);
    await page.drag([1, 0.52]);
    expect([await page.output(), await page.values()]).toEqual(['July 2024', [Date.UTC(2024, 6)]]);
  });

  test.each([
    ['time', '09:00', '09:45', ['9 AM', '9:15 AM', '9:30 AM', '9:45 AM']],
    ['time', '00:00', '24:00', ['12 AM', '6 AM', '12 PM', '6 PM', '12 AM']],
    [
      'datetime',
      '2025-03-29T00:00',
      '2025-03-31T00:00',
      ['Mar 29', '12 PM', 'Mar 30', '12 PM', 'Mar 31'],
    ],
    ['date', '2024-02-27', '2024-03-02', ['Feb 27', 'Feb 28', 'Feb 29', 'Mar 1', 'Mar 2']],
    ['month', '2024-07', '2025-07', ['Jul', 'Oct', '2025', 'Apr', 'Jul']],
    ['date', '1978-05-05', '2022-01-09', ['1980', '1990', '2000', '2010', '2020']],
  ])('%s from %s to %s is labelled %j', async (format, min, max, labels) => {
    await page.open(
      range(
        `min="${min}" max="${max}" style="width:400px" data-range-format="${format}" data-range-labels data-range-time-zone="Europe/Berlin"`,
      ),
    );
    expect(await page.texts('.range-label')).toEqual(labels);
  });

  test('ISO text works in options, in later attributes and as a value from script', async () => {
    await page.open(
      range('min="08:00" max="18:00" value="12:00" list="marks" data-range-format="time"') +
        output +
        datalist([['13:00', 'Lunch']]),
    );
    expect(await page.run(() => $('option').value)).toBe('46800000');
    expectNear((await page.drawn()).ticks[0], 150);
    await page.change(() => ($('#a').max = '16:00'));
    expect(await page.output()).toBe('12:00 PM');
    expectNear((await page.drawn()).thumb, 150);
    await page.change(() => ($('#a').value = '15:30'));
    expect(await page.output()).toBe('3:30 PM');
  });

  test('steps, gaps, intervals and big steps take lengths of time', async () => {
    const options =
      'data-range-format="time" data-range-gap="1h 30min" data-range-labels="PT6H" data-range-big-step="2h"';
    await page.open(group(options, ['09:00', '13:00'], 'step="15min"'));
    await page.press('Tab', 'ArrowUp', 'PageUp', 'End');
    const minutes = (await page.heard('change')).map((line) => line.split(' ')[2] / 60_000);
    expect(minutes).toEqual([555, 675, 690]);
    expect([await page.boxes('.range-mark'), await page.warnings()]).toMatchObject([
      { length: 5 },
      [],
    ]);
  });

  test.each([
    ['fa', 'gregory'],
    ['th', 'buddhist'],
  ])('in %s, labels name the months and years that they stand on', async (lang, calendar) => {
    await page.open(
      range(
        `lang="${lang}" min="2025-01-01" max="2025-12-31" style="width:500px" data-range-format="date" data-range-labels`,
      ),
    );
    const expected = await page.run(
      (locale, frame) =>
        [0, 3, 6, 9].map((month) =>
          new Date(Date.UTC(2025, month)).toLocaleString(locale, {
            ...frame,
            ...(month ? { month: 'short' } : { year: 'numeric' }),
          }),
        ),
      lang,
      { calendar, timeZone: 'UTC' },
    );
    expect(await page.texts('.range-label')).toEqual(expected);
  });

  test('now has a mark while it is on the track, and parts the zones', async () => {
    const hours = (count) => Math.round(Date.now() / 60_000) * 60_000 + count * 3_600_000;
    const options =
      'lang="de" data-range-format="datetime" data-range-now data-range-zones="now" style="--range-zone-2:#0ff"';
    await page.open(
      group(options, [hours(-5), hours(25)], `min="${hours(-10)}" max="${hours(30)}"`),
    );
    expect(await page.texts('.range-label')).toEqual(['jetzt']);
    const { ticks, pixel } = await page.drawn();
    expectNear(ticks[0], centreAt(0.25));
    expect([pixel(77, 0), pixel(83, 0), pixel(280, 0)]).toEqual([
      [0, 0, 255],
      [0, 255, 255],
      [0, 255, 0],
    ]);
    await page.change((min) => $$('input').forEach((input) => (input.min = min)), hours(1));
    expect(await page.texts('.range-label')).toEqual([]);
  });
});

describe('past midnight', () => {
  const page = usePage();

  test('a time that ends before it starts runs past midnight', async () => {
    await page.open(
      `<form>${range('min="18:00" max="06:00" step="1h" value="01:00" data-range-format="time" data-range-blocked="02:00"')}
    <output for="a"></output><input type="hidden" name="time" data-range-for="a"></form>`,
    );
    const time = async () => (await page.formData()).time;
    expect([await time(), await page.output()]).toEqual(['01:00', '1:00 AM']);
    expectNear((await page.drawn()).thumb, centreAt(7 / 12));
    const times = [];
    for (const key of ['ArrowDown', 'ArrowDown', 'End', 'Home']) {
      await page.focus();
      await page.press(key);
      times.push(await time());
    }
    for (const text of ['01:00', '07:00', '17:00']) {
      await page.change((given) => ($('#a').value = given), text);
      times.push(await time());
    }
    expect(times).toEqual(['00:00', '23:00', '06:00', '18:00', '01:00', '06:00', '18:00']);
    await page.change(() => $('form').reset());
    await page.press('ArrowUp');
    expect([await time(), await page.warnings()]).toEqual(['03:00', []]);
  });

  /** Opens a time slider while the clock shows this hour, and returns the track's length in hours. */
  async function hoursOfTrack(bounds, hour) {
    await page.open(`<p>${range(`${bounds} data-range-format="time"`)}</p>`, {
      head: `<script>Date.now = () => +new Date(2027, 0, 15, 0, ${hour * 60})</script>`,
    });
    return hours();
  }
  const hours = () => page.run(() => Math.max(0, $('#a').max - $('#a').min) / 36e5);

  test.each([
    ['min="now" max="06:00"', 22, 8],
    ['min="now" max="06:00"', 18, 12],
    ['min="22:00" max="now"', 3, 5],
    ['min="now" max="17:00"', 2, 15],
  ])('%s, opened at %d h, is a track of %d hours', async (bounds, hour, length) => {
    expect([await hoursOfTrack(bounds, hour), await page.warnings()]).toEqual([length, []]);
  });

  test.each([
    ['min="now" max="17:00"', 18.5],
    ['min="09:00" max="now"', 7],
  ])('%s, opened at %d h, is an empty track with a warning', async (bounds, hour) => {
    expect([await hoursOfTrack(bounds, hour), await page.warnings()]).toEqual([
      0,
      [expect.stringMatching(/"now".*empty/)],
    ]);
    await page.change(() => ($('#a').step = '5min'));
    expect(await hours()).toBe(0);
    await page.change(() => ($('p').innerHTML += ''));
    expect(await hours()).toBe(0);
  });

  test('an empty track from now opens when it gets a later end', async () => {
    await hoursOfTrack('min="now" max="17:00"', 18.5);
    await page.change(() => ($('#a').max = '20:00'));
    expect(await hours()).toBe(1.5);
  });

  test('a track that ends at 24:00 still starts its day at 00:00', async () => {
    await page.open(
      range('min="08:00" value="00:00" data-range-format="time" data-range-limits="00:00 17:00"'),
    );
    const first = await page.values();
    await page.press('Tab', 'End');
    expect([first, await page.values()]).toEqual([[8 * 36e5], [17 * 36e5]]);
  });

  test('a `min` that passes `max` for a while leaves the track as it was', async () => {
    await page.open(range('min="09:00" max="17:00" data-range-format="time"'));
    for (const min of ['18:00', '10:00']) await page.change((time) => ($('#a').min = time), min);
    expect(await page.run(() => $('#a').max / 36e5)).toBe(17);
  });
});
