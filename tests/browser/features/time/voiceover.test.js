import { expect, test } from 'vitest';
import { engine, range, usePage } from '../../harness.js';

const page = usePage();
const output = '<output for="a"></output>';

test.runIf(engine === 'webkit')(
  'a datetime has no step attribute for VoiceOver to stick on, and still moves by minutes',
  async () => {
    const hour = 'min="2025-03-29T09:00" max="2025-03-29T10:00" data-range-format="datetime"';
    await page.open(range(hour) + output);
    await page.press('Tab', 'ArrowUp');
    expect(await page.output()).toMatch(/9:31/);
    expect(await page.run(() => $('#a').hasAttribute('step'))).toBe(false);
  },
);
