import { expect, test } from 'vitest';
import { usePage } from './harness.js';

const page = usePage();

test('lacks anchor positioning, or it would stand in for nothing', async () => {
  await page.open('');
  expect(await page.run(() => CSS.supports('top', 'anchor(top)'))).toBe(false);
});
