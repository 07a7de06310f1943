// A page's script changes a group's members, bounds or values.
import { describe, expect, test } from 'vitest';
import { group, range, usePage } from '../../harness.js';

const page = usePage();

describe('a thumb that joins a group', () => {
  const append = (html) => $('fieldset').insertAdjacentHTML('beforeend', html);

  test('out of order gets a warning that names the order', async () => {
    await page.open(group('', [20, 80]));
    await page.change(append, range('value="30"', 'c'));
    expect(await page.warnings()).toEqual([expect.stringMatching(/value="30".*rising order/)]);
  });

  test.each([
    ['data-range-drag-span', 0.3],
    ['data-range-swap', 0.2],
  ])('during a drag with %s ends that drag', async (option, from) => {
    await page.open(group(option, [20, 40]));
    await page.hold([from, from + 0.1]);
    await page.change(append, range('value="90"', 'c'));
    const values = await page.values();
    await page.slideTo(await page.pointAt(0.7));
    await page.release();
    expect([values[0], await page.values(), await page.warnings()]).toEqual([30, values, []]);
  });
});

test.each([
  ['data-range-swap', 0.2, 0.3, [40, 300]],
  ['data-range-drag-span', 0.3, 0.6, [500, 520]],
])('a drag with %s goes on along a track that grows', async (option, from, to, values) => {
  await page.open(group(option, [20, 40]));
  await page.hold([from, from + 0.05]);
  await page.change(() => $$('input').forEach((input) => (input.max = 1000)));
  await page.slideTo(await page.pointAt(to));
  await page.release();
  expect(await page.values()).toEqual(values);
});

test('a group ends on what a script asked for, in every order of its writes', async () => {
  await page.open('<main></main>');
  const outcomes = await page.run(
    async (html) => {
      const writes = [
        ['a', 'max', 1000],
        ['a', 'value', 202.5],
        ['b', 'max', 1000],
        ['b', 'value', 800],
        ['a', 'step', 0.5],
        ['b', 'min', 150],
      ];
      const orders = (rest) =>
        rest.length
          ? rest.flatMap((one) =>
              orders(rest.filter((other) => other !== one)).map((tail) => [one, ...tail]),
            )
          : [[]];
      const found = [];
      for (const order of orders(writes)) {
        $('main').innerHTML = html;
        Detent.enhance($('#a'));
        for (const [id, name, value] of order) $(`#${id}`)[name] = value;
        await 0;
        found.push(
          [$('#a').value, $('#b').value, $('#b').matches('[data-detent-follower]')].join(),
        );
      }
      return [found.length, ...new Set(found)];
    },
    group('', [20, 90]),
  );
  expect([outcomes, await page.warnings()]).toEqual([[720, '202.5,800,true'], []]);
});
