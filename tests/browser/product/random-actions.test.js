import { expect, test } from 'vitest';
import { seeded } from '../../seeded.js';
import { centreAt, datalist, expectNear, group, range, usePage } from '../harness.js';
import { sampled } from '../sampling.js';

const page = usePage();
const keys = ['ArrowUp', 'ArrowDown', 'ArrowRight', 'PageUp', 'PageDown', 'Home', 'End'];
const outputs = '<output for="a" class="each"></output><output for="b" class="each"></output>';

const seeds = [
  [1, `${range('value="30" list="marks" data-range')}${outputs}`],
  [2, `${range('value="30" list="marks" data-range data-range-snap')}${outputs}`],
  [3, group('data-range-gap="10" data-range-push', [20, 60], 'list="marks"') + outputs],
  [4, group('data-range-drag-span', [20, 60], 'list="marks"') + outputs],
];

test.each(sampled(seeds, 1 / 2))(
  'seed %i: whatever happens, everything agrees with input.value',
  async (seed, body) => {
    const random = seeded(seed);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const setOnAll = (name, values) =>
      page.run(
        (key, value) =>
          $$('input').forEach((input) =>
            value === null ? input.removeAttribute(key) : input.setAttribute(key, value),
          ),
        name,
        pick(values),
      );
    const actions = {
      drag: () => page.drag([random(), random()]),
      click: () => page.drag([random()]),
      key: async () => (await page.focus(), page.press(pick(keys))),
      write: () =>
        page.run(
          (index, value) => ($$('input').at(index).value = value),
          pick([0, -1]),
          random() * 140 - 20,
        ),
      reset: () => page.run(() => $('form').reset()),
      max: () => setOnAll('max', [60, 100, 200]),
      min: () => setOnAll('min', [0, 10, -50]),
      step: () => setOnAll('step', [1, 5, 10]),
      snap: () => setOnAll('data-range-snap', ['', 'step', null]),
      curve: () => setOnAll('data-range-curve', ['pow:2', null]),
    };
    await page.open(`<form>${body}</form>${datalist([10, 20, 40, 60])}`);

    for (let turn = 0; turn < 40; turn++) {
      const name = pick(Object.keys(actions));
      await actions[name]();
      await page.moveTo([1, 1]);
      await page.rest();
      const inputs = await page.run(() =>
        $$('input').map((input) => ({
          value: input.value,
          share: (input.value - input.min) / ((input.max || 100) - input.min),
          isCurved: 'rangeCurve' in input.dataset,
          isOnStop:
            input.dataset.rangeSnap !== '' ||
            $$('option').some(({ value }) => value === input.value),
          told: [
            $(`.each[for=${input.id}]`).value,
            input.ariaValueText,
            new FormData(input.form).get(input.name),
          ],
        })),
      );
      const places = inputs.map(({ share, isCurved }) =>
        centreAt(isCurved ? Math.sqrt(share) : share),
      );
      for (const { value, told, isOnStop } of inputs)
        expect([told, isOnStop], `turn ${turn}, ${name}`).toEqual([[value, value, value], true]);
      expect(places).toEqual(places.toSorted((one, other) => one - other));
      const { thumbs } = await page.drawn();
      // Thumbs that touch read as one shape.
      if (thumbs.length === places.length)
        places.forEach((place, index) => expectNear(thumbs[index], place));
      else expectNear(thumbs[0], (places[0] + places[1]) / 2);
    }
  },
  180_000,
);
