// The stylesheet alone, on a page where nothing else is ever painted again.
import { describe, expect, test } from 'vitest';
import { centreAt, engine, expectNear, pageOf, range, server, usePage } from '../../harness.js';

const page = usePage();

describe.each([0, 50, 100])('a slider that starts at %i', (start) => {
  const ways = {
    'a drag': () => page.drag([start / 100, 0.6]),
    'a key': () => page.press('Tab', start ? 'PageDown' : 'PageUp'),
    'a script': () => page.run(() => ($('#a').value = 30)),
  };

  test.each(Object.keys(ways))('is filled to its thumb after %s', async (way) => {
    await page.open(range(`value="${start}"`), { script: '' });
    await ways[way]();
    await page.rest();
    const [value] = await page.values();
    const { thumb, fill } = await page.drawn();
    expect(value).not.toBe(start);
    expectNear(thumb, centreAt(value / 100));
    expectNear(fill[0], 0);
    expectNear(fill[1], thumb);
  });
});

// In WebKit the fill needs the input's own animation, as the manual says.
describe.skipIf(engine === 'webkit')('where there are scroll timelines', () => {
  const page = usePage(engine === 'firefox' ? { scrollTimelines: true } : undefined);

  test("the page's own animation on the input is untouched", async () => {
    const head =
      '<style>input { animation: pulse 9s infinite } @keyframes pulse { to { z-index: 9 } }</style>';
    await page.driver.goto(
      server.put('/pulse.html', pageOf(range('value="30"'), { head, script: '' })),
    );
    const found = await page.run(async () => {
      await nextFrame();
      const [{ effect, timeline, playState }] = $('#a').getAnimations();
      const isEndless = effect.getTiming().iterations === Infinity;
      return [
        CSS.supports('animation-timeline: --a'),
        timeline === document.timeline,
        isEndless,
        playState,
      ];
    });
    expect(found).toEqual([true, true, true, 'running']);
    expectNear((await page.drawn()).fill[1], centreAt(0.3));
  });
});
