// A phone's screen reader moves a slider by a twentieth of its bounds, in a trusted event with no key
// or pointer. No desktop browser does that, so a listener that runs before ours puts the value that
// Android's `AdjustSlider` would set into a real event, which a key with Control sets off.
import { expect, test } from 'vitest';
import { has } from '../../contract.js';
import { datalist, expectNear, range, usePage } from '../../harness.js';

const page = usePage();

function standIn(isAndroid) {
  if (isAndroid) Object.defineProperty(navigator, 'userAgent', { value: 'Android Chrome/150' });
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  window.adjust = (heading) => {
    const input = $('#a');
    const from = Math.fround(input.getAttribute('aria-valuenow') ?? input.value);
    window.wanted = from + (heading * (input.max - input.min)) / 20;
  };
  addEventListener(
    'input',
    ({ target }) => {
      if (window.wanted !== undefined) set.call(target, window.wanted);
      window.wanted = undefined;
    },
    true,
  );
}

const open = (body, isAndroid = true) =>
  page.open(body, { head: `<script>(${standIn})(${isAndroid})</script>` });

async function adjust(heading) {
  await page.focus();
  await page.run((way) => window.adjust(way), heading);
  await page.press(heading > 0 ? 'Control+ArrowUp' : 'Control+ArrowDown');
  await page.rest();
  return (await page.values())[0];
}

test.runIf(has('`curve`'))(
  'on a log track it goes a twentieth of what is drawn, also near the minimum',
  async () => {
    await open(range('min="1" max="10000" value="100" data-range-curve="log"'));
    expectNear(await adjust(1), 158, 3);
    expectNear(await adjust(-1), 100, 3);
    await page.change(() => ($('#a').value = 1));
    expect(await adjust(1)).toBe(2);
  },
);

test.runIf(has('`curve`'))('it skips no stop', async () => {
  await open(
    range('min="0" max="1000" value="0" list="marks" data-range-curve="marks" data-range-snap') +
      datalist([0, 5, 20, 50, 1000]),
  );
  expect([await adjust(1), await adjust(1), await adjust(1), await adjust(-1)]).toEqual([
    5, 20, 50, 20,
  ]);
});

test('it reaches stops that lie close together', async () => {
  await open(
    range('min="0" max="100" value="0" list="marks" data-range-snap') +
      datalist([0, 1, 2, 5, 10, 25, 100]),
  );
  const values = [];
  for (const heading of [1, 1, 1, 1, -1, -1, -1]) values.push(await adjust(heading));
  expect(values).toEqual([1, 2, 5, 10, 5, 2, 1]);
});

test.runIf(has('`blocked`'))('it skips a blocked stretch', async () => {
  await open(range('min="0" max="100" value="30" data-range-blocked="30 60"'));
  expect([await adjust(1), await adjust(-1)]).toEqual([60, 30]);
});

test.runIf(has('dates')).each([true, false])(
  'on a datetime track of an hour it goes its way (Android: %s)',
  async (isAndroid) => {
    const [min, max] = [9, 10].map((hour) => Date.UTC(2025, 2, 29, hour));
    await open(range(`min="${min}" max="${max}" data-range-format="datetime"`), isAndroid);
    for (const heading of [-1, -1, -1, -1, 1, 1, -1, 1, 1, 1]) {
      const [before] = await page.values();
      expect(Math.sign((await adjust(heading)) - before)).toBe(heading);
    }
  },
);
