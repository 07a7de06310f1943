import { expect, test } from 'vitest';
import { has, ifItHas } from '../../contract.js';
import { datalist, range, usePage } from '../../harness.js';

const page = usePage();
const output = '<output for="a"></output>';

test.each([
  ['value="1234" max="5000" data-range', '1,234'],
  ['value="21" step="0.5" data-range', '21.0'],
  ['value="1234.5" max="5000" step="0.5" lang="de" data-range', '1.234,5'],
  ['min="0" max="0.000001" step="1e-7" value="3e-7" data-range', '0.0000003'],
  ['value="25" data-range-format="percent"', '25%'],
  ['max="1" step="0.01" value="0.25" data-range-format="percent"', '25%'],
  ['max="9000000" value="1250000" data-range-format="compact"', '1.25M'],
  ['value="20" data-range-format=" Currency: eur "', '€20'],
  ['value="2.5" step="0.5" data-range-format="currency:USD"', '$2.50'],
  ['value="20" data-range-format="UNIT:Celsius"', '20°C'],
  ...ifItHas('`duration`', [
    'max="3600" step="any" value="119.7" data-range-format="duration"',
    '0:02:00',
  ]),
  ...ifItHas('`duration`', [
    'min="0" max="3600" step="30s" value="95" data-range-format="duration"',
    '0:01:30',
  ]),
  ['min="1950" max="2030" value="1995" data-range', '1995'],
  ['min="1950" max="2030" value="1995" data-range-format="number"', '1,995'],
  ['value="20" lang="fa" data-range', '۲۰'],
  ...ifItHas('`duration`', ['max="9000" value="3725" data-range-format="duration"', '1:02:05']),
  [`value="5" data-range-format='{"signDisplay":"always"}'`, '+5'],
  ['value="5" max="9" data-range-template="{value} of {min} to {max} $&"', '5 of 0 to 9 $&'],
])('%s reads %s', async (attributes, text) => {
  await page.open(range(attributes) + output + output);
  expect(await page.texts('output')).toEqual([text, text]);
  expect(await page.valueText()).toBe(text);
  expect(await page.warnings()).toEqual([]);
});

test.each([
  ['', 'Bake', 'Bake'],
  ['data-range-format="unit:celsius"', '70°C', 'Bake, 70°C'],
  ['data-range-template="{label} at {value}"', 'Bake at 70', 'Bake at 70'],
])('a labelled stop with %s shows %s and speaks %s', async (attribute, shown, spoken) => {
  await page.open(
    range(`value="66" list="marks" data-range-snap ${attribute}`) +
      output +
      datalist([0, [70, 'Bake']]),
  );
  expect([await page.output(), await page.valueText()]).toEqual([shown, spoken]);
});

test.runIf(has('your own formats'))(
  'a format may be defined after the markup that asks for it',
  async () => {
    const define =
      "<script type=module>Detent.defineFormat('Stars', (value, { max }) => `${value}/${max}`)</script>";
    await page.open(range('data-range-format="stars"') + output + define);
    expect([await page.output(), await page.warnings()]).toEqual(['50/100', []]);
  },
);
