import { describe, expect, test } from 'vitest';
import { expectNear, group, range, usePage, withAndWithoutScript } from './harness.js';

const page = usePage();

describe.each(withAndWithoutScript)('%s', (_, script) => {
  // The fixture would make any input with the attribute tall.
  const head = '<style>input[type=range]{height:revert-layer}</style>';

  test.each([
    ['a slider', range('data-range-vertical="false"')],
    ['a group', group('data-range-vertical="False"', [20, 80])],
  ])('%s whose vertical option says false lies down', async (_, body) => {
    await page.open(body, { script, head });
    const boxes = await page.boxes('input');
    for (const { width, height, top } of boxes) {
      expect([width, height]).toEqual([300, 32]);
      expectNear(top, boxes[0].top);
    }
  });

  test("an upright slider's captions are at its two ends", async () => {
    await page.open(
      `<div class="detent-field"><label for="a">Heat</label>${range('data-range-vertical data-range-labels')}
        <div class="detent-ends"><span>Cold</span><span>Hot</span></div><p class="detent-hint">Hint</p></div>`,
      { script },
    );
    const [label, input, cold, hot, hint] = await page.boxes('label, #a, .detent-ends > *, p');
    expectNear(hot.bottom, input.top - 4);
    expectNear(cold.top, input.bottom + 4);
    expect([hot.left, cold.left]).toEqual([input.left, input.left]);
    expect([hot.top > label.bottom, hint.top > cold.bottom]).toEqual([true, true]);
  });
});
