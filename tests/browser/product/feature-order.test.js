// The order in which features arrive never changes a slider.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { featureNames } from '../../../src/features/catalog.ts';
import { datalist, group, range, usePage } from '../harness.js';

const page = usePage();
const orders = fc.sample(fc.shuffledSubarray(featureNames, { minLength: featureNames.length }), {
  seed: 2026,
  numRuns: 3,
});

const body = `<form>
  ${group('data-range-unanswered="None" data-range-curve="pow:2" data-range-snap data-range-labels="10" data-range-blocked="40" data-range-gap="20" data-range-tooltip="always" data-range-segments data-range-min-text="Any"', [20, 30])}
  <input type="number" data-range-for="a"><button type="button" data-range-for="b" data-range-action="up">More</button>
  ${range('list="marks" value="M" data-range-choices data-range-format="percent" data-range-limits="S L" data-range-zones="M" data-range-reset="S" data-range-preview', 'c')}
  ${datalist(['S', 'M', 'L', 'XL'])}<input type="hidden" name="size" data-range-for="c">
  ${range('min="2025-01" max="2025-12" value="2025-03" data-range-format="month" data-range-curve="pow:2" data-range-labels data-range-magnet data-range-secondary="2025-06" data-range-wheel data-range-fine', 'd')}
</form>`;

/** A browser lists `style` among the attributes wherever it was first read, so they are sorted. */
const markup = () =>
  $$('form *').map((one) => [
    one.localName,
    one.textContent,
    ...[...one.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
  ]);

/** All of the page, after the same keys and the same drag. */
async function sliders(names) {
  const imports = names.map((name) => `import { ${name} } from '/dist/${name}.js';`).join('');
  await page.open(body, {
    script: `<script type="module">import { observe, use } from '/dist/index.js'; ${imports} use(${names}); observe();</script>`,
  });
  await page.press('Tab', 'ArrowUp', 'Tab', 'ArrowUp', 'ArrowUp');
  await page.focus('#c');
  await page.press('End');
  await page.drag([0.1, 0.62], '#d');
  await page.moveTo([1, 1]);
  await page.rest();
  return [await page.run(markup), await page.formData(), await page.heard(), await page.warnings()];
}

test('any order of use() gives the same sliders', async () => {
  const expected = await sliders(featureNames);
  expect(expected.slice(1, 2)).toEqual([expect.objectContaining({ a: '30', b: '70', size: 'L' })]);
  for (const order of [featureNames.toReversed(), ...orders]) {
    expect(await sliders(order), String(order)).toEqual(expected);
  }
});
