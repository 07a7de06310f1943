import { expect, test } from 'vitest';
import { datalist, group, range, usePage } from '../harness.js';

const page = usePage({ accessibility: true });

async function tree() {
  const { playwright } = page.driver;
  const session = await playwright.context().newCDPSession(playwright);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  return nodes
    .filter(({ ignored }) => !ignored)
    .map(({ role, name, value, properties }) => ({
      ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
      role: role.value,
      name: name?.value.trim(),
      value: value?.value,
    }));
}
const slidersIn = (nodes) => nodes.filter(({ role }) => role === 'slider');

test('a price pair has two names and its value texts, and no role of ours', async () => {
  await page.open(group('data-range-format="currency:USD"', [20, 80]));
  const nodes = await tree();
  expect(slidersIn(nodes)).toMatchObject([
    { name: 'Thumb a', value: 20 },
    { name: 'Thumb b', value: 80 },
  ]);
  expect(nodes).toContainEqual(expect.objectContaining({ role: 'group', name: 'Range' }));
  // The protocol's `valuetext` leaves `aria-valuetext` out; this dump of the same tree has it.
  const { playwright } = page.driver;
  const internals = await playwright.context().newPage();
  await internals.goto('chrome://accessibility');
  await internals
    .locator('.row', { hasText: playwright.url() })
    .getByRole('button', { name: /show accessibility tree/i })
    .click();
  await expect.poll(() => internals.locator('body').innerText()).toMatch(/\$20[^]*\$80/);
  await internals.close();
  expect(await page.boxes('[role], [aria-valuenow]')).toEqual([]);
});

test('marks are no part of the name, and nothing repeats the value', async () => {
  await page.open(
    `<label>Size ${range('list="marks" data-range-tooltip="always" data-range-template="{value} pt"')}</label><output for="a"></output>${datalist(
      [
        [0, 'Tiny'],
        [100, 'Huge'],
      ],
    )}`,
  );
  await page.press('Tab', ...Array(10).fill('ArrowUp'));
  const nodes = await tree();
  expect(slidersIn(nodes)).toMatchObject([{ name: 'Size', value: 60 }]);
  expect(nodes.filter(({ live }) => live && live !== 'off')).toEqual([]);
  const texts = nodes.filter(({ role }) => role === 'StaticText').map(({ name }) => name);
  expect(texts.filter(Boolean)).toEqual(['Size', '60 pt']);
});

test('print keeps the fill', async () => {
  await page.open(range('data-range'));
  await page.driver.playwright.emulateMedia({ media: 'print' });
  expect((await page.drawn()).fill[1]).toBeGreaterThan(148);
  expect(await page.run(() => getComputedStyle($('#a')).printColorAdjust)).toBe('exact');
});
