import { describe, expect, test } from 'vitest';
import { bundleApp } from '../bundles.js';
import { datalist, group, pageOf, range, server, usePage } from '../harness.js';

const page = usePage({ pageCache: true });
const rich = 'list="marks" data-range-snap data-range-tooltip="always" data-range-zones="50"';

async function alive() {
  await page.run(() => window.gc({ type: 'major', execution: 'async' }));
  return page.run(() => window.references.filter((reference) => reference.deref()).length);
}

describe.each([
  ['observe', false],
  ['enhance, never destroyed', true],
])('with %s', (_, isByHand) => {
  test('a thousand sliders that were removed can be collected', async () => {
    const rows = Array.from(
      { length: 1000 },
      (_, index) =>
        `<p>${range(rich, `s${index}`)}<output for="s${index}"></output><input type="number" data-range-for="s${index}"></p>`,
    );
    await page.open(`<main></main>${datalist([0, 50, 100])}`);
    await page.change(
      (html, byHand) => {
        $('main').innerHTML = html;
        if (byHand) $$('[type=range]').forEach((input) => Detent.enhance(input));
      },
      rows.join(''),
      isByHand,
    );
    await page.change(() => {
      window.references = $$('[data-range-ready], output, .range-scale').map(
        (element) => new WeakRef(element),
      );
      $('main').replaceChildren();
    });
    expect(await page.run(() => window.references.length)).toBe(3000);
    await expect.poll(alive, { timeout: 20_000 }).toBe(0);
  });
});

test('sliders are freed when their wrapper is emptied and then removed', async () => {
  const linked = '<output for="a"></output><input type="number" data-range-for="a">';
  await page.open(`<main>${range(rich)}${linked}</main>${datalist([0, 50, 100])}`);
  await page.change(() => {
    window.references = $$('main, main *').map((element) => new WeakRef(element));
    $('main').innerHTML = '';
    $('main').remove();
  });
  await expect.poll(alive, { timeout: 20_000 }).toBe(0);
});

test("they are freed after React's unmount() and then remove()", async () => {
  const app = server.put(
    '/react.js',
    await bundleApp('tests/browser/adapters/react/react-app.js', undefined, 'production'),
  );
  await page.open('<main></main>', { script: `<script type="module" src="${app}"></script>` });
  await page.change(() => window.mount(() => window.h(Range, { label: 'Heat', labels: true })));
  await page.change(() => {
    window.references = $$('main input, main output').map((element) => new WeakRef(element));
    window.root.unmount();
    $('main').remove();
    window.root = window.setState = undefined;
  });
  expect(await page.run(() => window.references.length)).toBe(2);
  await expect.poll(alive, { timeout: 20_000 }).toBe(0);
});

test('at rest, and while the page changes elsewhere, nothing of ours is scheduled or written', async () => {
  await page.open(
    `${range(rich, 'c')}${group('data-range-format="datetime" data-range-now data-range-labels', [0, 0])}${datalist([0, 50, 100])}<div></div>`,
  );
  await page.drag([0.5, 0.8], '#c');
  const work = await page.run(async () => {
    const { setTimeout: wait } = window;
    const seen = [];
    for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval', 'getComputedStyle'])
      window[name] = () => seen.push(name);
    new MutationObserver((records) =>
      seen.push(
        ...records.filter(({ target }) => !$('div').contains(target)).map(({ type }) => type),
      ),
    ).observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    for (let turn = 0; turn < 20; turn++) {
      $('div').innerHTML = `<p id="p${turn}"><b>${turn}</b></p>`;
      $('div p').id = 'other';
      await new Promise((resolve) => wait(resolve, 15));
    }
    return seen;
  });
  expect(work).toEqual([]);
});

test('mounting does not alternate reads and writes: 150 sliders share a few layouts', async () => {
  await page.open(`<main></main>${datalist([0, 50, 100])}`);
  const { playwright } = page.driver;
  const session = await playwright.context().newCDPSession(playwright);
  await session.send('Performance.enable');
  const rows = Array.from(
    { length: 150 },
    (_, index) =>
      `<p style="display:${index % 2 ? 'flex' : 'block'}">${range(rich, `s${index}`)}</p>`,
  );
  await page.change((html) => void ($('main').innerHTML = html), rows.join(''));
  const { metrics } = await session.send('Performance.getMetrics');
  const count = (wanted) => metrics.find(({ name }) => name === wanted).value;
  await session.detach();
  expect(await page.boxes('.range-scale:not([hidden])')).toHaveLength(150);
  expect(count('LayoutCount')).toBeGreaterThan(0);
  expect(count('LayoutCount')).toBeLessThan(30);
  expect(count('RecalcStyleCount')).toBeLessThan(30);
});

test('a move among 60 thumbs with tooltips takes a few layouts', async () => {
  const thumbs = Array.from({ length: 60 }, (_, index) => range(`value="${index}"`, `s${index}`));
  await page.open(`<div data-range-group data-range-tooltip>${thumbs.join('')}</div>`);
  await page.focus('#s59');
  await page.press('ArrowUp');
  await page.rest();
  const session = await page.driver.playwright.context().newCDPSession(page.driver.playwright);
  await session.send('Performance.enable');
  await page.press('ArrowUp');
  await page.rest();
  const { metrics } = await session.send('Performance.getMetrics');
  await session.detach();
  expect((await page.texts('.range-tooltip')).at(-1)).toMatch(/61$/);
  expect(metrics.find(({ name }) => name === 'LayoutCount').value).toBeLessThan(10);
});

test('Back from the page cache shows input.value', async () => {
  await page.open(`${range(rich)}<output for="a"></output>${datalist([0, 50, 100])}`);
  await page.drag([0.5, 0.9]);
  await page.run(
    (url) => {
      addEventListener('pageshow', ({ persisted }) => (window.wasCached = persisted));
      setTimeout(() => (location.href = url));
    },
    server.put(
      '/and-back.html',
      pageOf('<script>onload = () => setTimeout(() => history.back(), 100)</script>'),
    ),
  );
  const session = await page.driver.playwright.context().newCDPSession(page.driver.playwright);
  const read = async () =>
    (
      await session.send('Runtime.evaluate', {
        expression: "[window.wasCached, $('#a')?.value, $('output')?.value].join()",
      })
    ).result.value;
  await expect.poll(read).toBe('true,100,100');
  await page.driver.goto('about:blank');
});
