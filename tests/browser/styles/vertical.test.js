import { describe, expect, test } from 'vitest';
import { expectNear, group, range, usePage, withAndWithoutScript } from '../harness.js';

const page = usePage();

describe.each(withAndWithoutScript)('%s', (_, script) => {
  // The fixture would make any input with the attribute tall.
  const head = '<style>input[type=range]{height:revert-layer}</style>';

  test.each([
    ['a slider', range('data-range-vertical="false"')],
    ['a group', group('data-range-vertical="False"', [20, 80])],
  ])('%s whose vertical option says false is horizontal', async (_, body) => {
    await page.open(body, { script, head });
    const boxes = await page.boxes('input');
    for (const { width, height, top } of boxes) {
      expect([width, height]).toEqual([300, 32]);
      expectNear(top, boxes[0].top);
    }
  });

  test.each([
    ['alone', '', 'class="tall"'],
    ['with a hint', '<p class="detent-hint">Hint</p>', 'style="height: 100%"'],
    [
      'with captions',
      '<div class="detent-ends"><span>Cold</span><span>Hot</span></div>',
      'style="height: 100%"',
    ],
  ])('a vertical slider of full height fills its field: %s', async (_, texts, height) => {
    await page.open(
      `<div class="detent-field" style="height:400px"><label for="a">Heat</label>${range(`data-range-vertical ${height}`)}${texts}</div>`,
      { script, head: '<style>.tall { height: 100% }</style>' },
    );
    const parts = await page.boxes('label, #a, p, span');
    expect((await page.box('#a')).height).toBeGreaterThan(320);
    expectNear(Math.max(...parts.map(({ bottom }) => bottom)), (await page.box('div')).bottom, 4.5);
    if (!script) return;
    await page.drag([0.5, 0.9]);
    expect(await page.values()).toEqual([90]);
  });

  describe('in a field that a grid stretches', () => {
    const [label, output] = ['<label for="a">Bass</label>', '<output for="a">50</output>'];
    const slider = range('data-range-vertical');
    const moved = 'output { grid-area: 3 / 1 }';
    const openStretched = (inner, css) =>
      page.open(
        `<div style="display:grid;grid-template-columns:200px 200px"><div class="detent-field">${inner}</div><div style="height:600px"></div></div>`,
        { script, head: `<style>${css}</style>` },
      );

    test.each([
      ['a second output', label + output + slider + output, ''],
      ['a second and a third output', label + output + slider + output + output, ''],
      ['an output that the page moves', label + slider + output, moved],
      ['an output that the page moves past it', label + output + slider, moved],
      [
        "an output in the page's own areas",
        label + slider + output,
        '.detent-field { grid-template-areas: "name" "track" "value" } output { grid-area: value }',
      ],
    ])('%s stays under a vertical slider', async (_, inner, css) => {
      await openStretched(inner, css);
      const input = await page.box('#a');
      const under = (await page.boxes('output')).filter(({ top }) => top > input.top);
      expect(input.height).toBe(300);
      expectNear(under[0].top, input.bottom, 4);
      expect(under.at(-1).bottom).toBeLessThan(input.bottom + 50);
    });

    test.each([
      ['beside the label', label + slider + output, '#a { height: 100% }'],
      ['under it', label + range('data-range-vertical style="height: 100%"') + output, moved],
    ])('a slider of full height takes the spare room, with an output %s', async (_, inner, css) => {
      await openStretched(inner, css);
      expect((await page.box('#a')).height).toBeGreaterThan(530);
    });

    test('a slider of full height by a class keeps a length over an output', async () => {
      await openStretched(label + slider + output, `#a { height: 100% } ${moved}`);
      const input = await page.box('#a');
      expect(input.height).toBeGreaterThan(100);
      expectNear((await page.box('output')).top, input.bottom, 4);
    });
  });

  test("a vertical slider's captions are at its two ends", async () => {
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

test('in a tall field, what comes under a short vertical slider stays with it', async () => {
  for (const under of [
    '<button id="next">Mute</button>',
    '<p id="next" class="detent-hint">Hint</p>',
  ]) {
    await page.open(
      `<div class="detent-field" style="height:600px"><label>Level</label>${range('data-range-vertical data-range-zones="30"')}${under}</div>`,
    );
    expectNear((await page.box('#next')).top, (await page.box('#a')).bottom, 8);
  }
});
