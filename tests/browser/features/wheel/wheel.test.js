import { describe, expect, test } from 'vitest';
import { range, usePage } from '../../harness.js';
import { mac } from '../../stand-ins.js';

const page = usePage();
const value = async () => (await page.values())[0];

describe('the wheel', () => {
  async function open(attributes = '') {
    await page.open(`${range(`data-range-wheel ${attributes}`)}<p style="height:3000px">`);
    await page.moveTo(await page.pointAt(0.8));
  }

  test('scrolls the page while the slider has no focus', async () => {
    await open();
    await page.wheel(120);
    await expect.poll(() => page.run(() => scrollY)).toBeGreaterThan(0);
    expect(await value()).toBe(50);
  });

  test('moves a focused one by an arrow for each notch, and a change follows when it rests', async () => {
    await open();
    await page.focus();
    await page.wheel(240);
    await expect.poll(page.heard).toEqual(['input a 49', 'input a 48', 'change a 48']);
    await page.wheel(-120);
    expect([await value(), await page.run(() => scrollY)]).toEqual([49, 0]);
  });

  test("adds up a trackpad's small moves", async () => {
    await open();
    await page.focus();
    // No driver can send them as quickly as a trackpad does.
    const values = await page.run(() =>
      Array.from({ length: 6 }, () => {
        $('#a').dispatchEvent(
          new WheelEvent('wheel', { deltaY: -20, bubbles: true, cancelable: true }),
        );
        return $('#a').valueAsNumber;
      }),
    );
    expect(values).toEqual([51, 51, 51, 52, 52, 52]);
  });

  test.each([4, 33])('takes an event of %i px that comes alone for a notch', async (pixels) => {
    await open();
    await page.focus();
    for (const expected of [51, 52]) {
      await page.wheel(-pixels);
      await expect
        .poll(async () => (await page.heard('change')).at(-1))
        .toBe(`change a ${expected}`);
    }
  });

  test('sends its change before that of a click which follows at once', async () => {
    await open();
    await page.focus();
    // The press itself turns the wheel, so that no rest can come between them.
    await page.run(() => {
      const turn = () => $('#a').dispatchEvent(new WheelEvent('wheel', { deltaY: -120 }));
      addEventListener('pointerdown', turn);
    });
    await page.clickAt(await page.pointAt(0.8));
    expect(await page.heard('change')).toEqual(['change a 51', 'change a 80']);
  });

  test('goes the same way with Shift', async () => {
    await open();
    await page.focus();
    await page.driver.keyDown('Shift');
    await page.wheel(-120);
    await page.driver.keyUp('Shift');
    // This is how a Mac, and WebKit anywhere, report the same turn.
    await page.run(
      () => void $('#a').dispatchEvent(new WheelEvent('wheel', { deltaX: -120, shiftKey: true })),
    );
    expect(await value()).toBe(52);
  });

  test('works after a click on a Mac, and so does Delete', async () => {
    await page.open(range('data-range-wheel') + range('data-range-reset', 'b'), { head: mac.head });
    await page.clickAt(await page.pointAt(0.8));
    await page.wheel(-mac.notch);
    await page.clickAt(await page.pointAt(0.8, '#b'));
    await page.press('Delete');
    expect(await page.values()).toEqual([81, 50]);
  });
});
