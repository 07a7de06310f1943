import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sourceOf } from '../../../demo/example-source.js';
import { needsOfExample } from '../../../demo/needs.js';
import { examples } from '../../../demo/examples/index.js';
import { autoScript, engine, expectNear, pageOf, server as repository } from '../harness.js';
import { bundleRecipe } from '../recipes.js';
import { sampled } from '../sampling.js';
import { useHomePage } from './home-page.js';
import { filesLoadedBy, paste } from './pasting.js';
import { outDir, server } from './served.js';

const { page, open, click } = useHomePage();

test.each(['light', 'dark'])(
  'axe finds nothing, and Detent warns of nothing: %s',
  async (scheme) => {
    await open();
    if ((scheme === 'dark') !== (await page.run(() => $('#dark').checked))) await click('#dark');
    const found = await page.run(async () => {
      const { violations } = await window.axe.run({ rules: { 'target-size': { enabled: true } } });
      return violations.map(
        ({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`,
      );
    });
    expect([found, await page.warnings()]).toEqual([[], []]);
  },
);

test('a slider with no width of its own fills its parent', async () => {
  await open();
  const [input, parent] = await page.run(() => {
    const one = $('#example-plain [type=range]');
    const { paddingLeft, paddingRight } = getComputedStyle(one.parentElement);
    const padding = parseFloat(paddingLeft) + parseFloat(paddingRight);
    return [one.offsetWidth, one.parentElement.clientWidth - padding];
  });
  expectNear(input, parent);
});

test('every example has a slider, shows its own source, and links to the files that it needs', async () => {
  await open();
  const shown = await page.run(() =>
    $$('[id^=example-]').map((section) => ({
      hasSlider: Boolean(section.querySelector('[type=range]')),
      code: section.querySelector('pre').textContent,
      verdict: section.querySelector('.needs b')?.textContent,
      links: [...section.querySelectorAll('.needs a')].map((link) => link.getAttribute('href')),
    })),
  );
  const verdicts = {
    'lite.css': 'The small pair is enough:',
    'detent.css': 'Needs the full pair:',
    bundler: 'Needs a bundler:',
  };
  expect(shown).toEqual(
    examples.map(({ name }) => {
      const files = needsOfExample(name);
      return {
        hasSlider: true,
        code: sourceOf(name).code.trim(),
        verdict: verdicts[files[0]],
        links: name === 'react' ? [] : files.map((file) => `download/${file}`),
      };
    }),
  );
});

test('the first snippet, saved beside the downloads above it, is a labelled slider that works', async () => {
  await open();
  const [code, files] = await page.run(() => [
    $('pre').textContent,
    $$('#start [download]').map((link) => link.pathname.split('/').at(-1)),
  ]);
  expect(files).toEqual(['lite.css', 'detent.lite.js']);
  expect(filesLoadedBy(code)).toEqual(files);
  await page.visit(paste(code, files));
  expect(await page.run(() => document.characterSet)).toBe('UTF-8');
  expect(await page.driver.sliderNames(['Volume'])).toEqual(['Volume']);
  expect(await page.output()).toBe('60%');
  await page.press('Tab', 'ArrowRight');
  expect([await page.output(), await page.warnings()]).toEqual(['61%', []]);
  expect(await page.texts('.range-label')).toEqual(expect.arrayContaining(['0%', '100%']));
});

/** Runs in the page. Returns the texts whose characters are not drawn from left to right. */
function scrambledTexts() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const found = [];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (node.parentElement.closest('pre, script, style, .range-chart-unseen')) continue;
    // Only digits and punctuation can move, so the ends of each word are enough.
    const boxes = [...node.data.matchAll(/(?<!\w)\S|\S(?!\w)/g)].flatMap(({ index }) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      return [...range.getClientRects()].filter(({ width }) => width > 1);
    });
    const goesBack = (box, index) =>
      index > 0 && Math.abs(box.y - boxes[index - 1].y) < 4 && box.x < boxes[index - 1].x - 1;
    if (boxes.some(goesBack)) found.push(node.data.trim());
  }
  return found;
}

test('right to left, the layout is mirrored and English text stays in order', async () => {
  await open();
  await click('#rtl');
  await click('#example-survey .stage button');
  expect(await page.run(scrambledTexts)).toEqual([]);
  const [label, output] = await page.boxes('[for=heat]');
  expect(label.x).toBeGreaterThan(output.x);

  await page.run(() => void ($('#likely-hint').style.unicodeBidi = 'normal'));
  expect(await page.run(scrambledTexts), 'the check itself').toEqual(['Think of your last visit.']);
});

test("the site's hotel list follows the filter, a reset and the URL", async () => {
  const names = () => page.run(() => $$('#matches li').map((item) => item.firstChild.data));
  await page.visit(`${server.origin}/index.html?from=100&to=200&rating=superb&arrival=21:00`);
  expect(await names()).toEqual(['Daydream Suites']);
  await page.focus('#score');
  await page.press('ArrowDown');
  expect(await names()).toEqual(['Imaginary Lodge', 'Daydream Suites']);
  await click('#hotels [type=reset]');
  await expect.poll(names).toHaveLength(10);
});

test.each([
  [320, '100%'],
  [640, '200%'],
])(
  'at %i px with %s text, nothing scrolls sideways and no label overlaps another',
  async (width, size) => {
    await page.visit(
      server.put(
        '/frame.html',
        `<!doctype html><script src="/probe.js"></script><iframe src="/index.html" width="${width}" height="700"></iframe>`,
      ),
    );
    const faults = await page.run(async (fontSize) => {
      const { document: inner, $$: all, atRest } = frames[0];
      inner.documentElement.style.fontSize = fontSize;
      await atRest();
      const boxes = all('.range-label:not([style*=hidden])').map((label) => [
        label.textContent,
        label.getBoundingClientRect(),
      ]);
      const overlaps = boxes.filter(([, one]) =>
        boxes.some(
          ([, other]) =>
            one !== other &&
            one.left < other.right - 1 &&
            other.left < one.right - 1 &&
            one.top < other.bottom - 1 &&
            other.top < one.bottom - 1,
        ),
      );
      return [
        inner.documentElement.scrollWidth - inner.documentElement.clientWidth,
        overlaps.map(([text]) => text),
        boxes.length > 50,
      ];
    }, size);
    expect(faults).toEqual([0, [], true]);
  },
);

test('the script switch, the direction switch and the period buttons work', async () => {
  await open();
  await click('#script');
  expect(await page.boxes('#showcase .range-scale')).toEqual([]);
  await click('#script');
  expect(await page.boxes('#showcase .range-scale')).toHaveLength(3);
  await click('#rtl');
  expect(await page.run(() => $('#roast').matches(':dir(rtl)'))).toBe(true);
  await click('[data-days="7"]');
  expect(await page.run(() => ($('#until').value - $('#since').value) / 86_400_000)).toBe(7);
});

/** Where every part is within a container, and in which colour and weight. */
function layoutIn(selector) {
  const origin = $(selector).firstElementChild.getBoundingClientRect();
  return $$(
    `${selector} :not(script, style, range-scale, range-status, .range-pin, .range-pin *)`,
  ).flatMap((one) => {
    const { x, y, width, height } = one.getBoundingClientRect();
    const { color, fontWeight, backgroundColor, borderRadius } = getComputedStyle(one);
    const box = [x - origin.x, y - origin.y, width, height];
    return width && height
      ? [{ look: [one.localName, color, fontWeight, backgroundColor, borderRadius].join(), box }]
      : [];
  });
}

test('every example looks the same when pasted into a blank page', async () => {
  const sources = { '#showcase': await readFile('demo/examples/showcase.html', 'utf8') };
  for (const { name } of sampled(examples, 0.3))
    sources[`#example-${name} .stage`] = await readFile(`demo/examples/${name}.html`, 'utf8');
  repository.put(
    '/examples/react.js',
    await bundleRecipe(await readFile('demo/examples/react.jsx', 'utf8'), "import './recipe.jsx'"),
  );

  await open();
  const onSite = [];
  for (const stage of Object.keys(sources)) {
    // A page's font, text colour and width are its own.
    const setting = await page.run((one) => {
      const { font, color, width, colorScheme, lineHeight, fontSize } = getComputedStyle($(one));
      return `font:${font};line-height:${parseFloat(lineHeight) / parseFloat(fontSize)};color:${color};width:${width};color-scheme:${colorScheme}`;
    }, stage);
    onSite.push([stage, setting, await page.run(layoutIn, stage)]);
  }
  const css = ['detent', 'looks', 'charts']
    .map((name) => `<link rel="stylesheet" href="/dist/${name}.css">`)
    .join('');
  const script = `${autoScript}<script defer src="/dist/detent.charts.js"></script>`;
  for (const [stage, setting, expected] of onSite) {
    const body = `<main style='${setting}'>${sources[stage].replace('react.jsx', 'react.js')}</main>`;
    const blank = pageOf(body, { css, script, flat: false });
    await page.visit(repository.put('/blank.html', blank.replace(/<link[^>]*fixture.css">/, '')));
    await expect
      .poll(async () => (await page.run(layoutIn, 'main')).map(({ look }) => look), {
        message: stage,
      })
      .toEqual(expected.map(({ look }) => look));
    const found = (await page.run(layoutIn, 'main')).flatMap(({ box }) => box);
    const apart = expected
      .flatMap(({ box }) => box)
      .map((px, index) => Math.abs(px - found[index]));
    expect(Math.max(...apart), stage).toBeLessThan(1.5);
  }
}, 120_000);

test('the player seeks, and shows what has buffered', async () => {
  await open();
  const patient = { timeout: 20_000 };
  await expect.poll(() => page.run(() => Math.round($('#tune').duration)), patient).toBe(48);
  await page.focus('#seek');
  await page.press('PageUp');
  const state = () =>
    page.run(() => [Math.round($('#tune').currentTime), $('output[for=seek]').value]);
  await expect.poll(state, patient).toEqual([5, '0:05']);
  // WebKitGTK does not always report a sound from memory as buffered, so there the test says that it is.
  if (engine === 'webkit') {
    await page.run(() => {
      const value = Object.assign([0], { start: () => 0, end: () => 48 });
      Object.defineProperty($('#tune'), 'buffered', { value });
    });
  }
  await page.run(() => void $('#tune').dispatchEvent(new Event('progress')));
  expect(await page.run(() => $('#seek').dataset.rangeSecondary)).toMatch(/^0 [1-9]/);
  const colourAhead = async (secondary) => {
    await page.change((stretch) => {
      $('#tune').ontimeupdate = $('#tune').onprogress = $('#tune').oncanplaythrough = null;
      $('#seek').scrollIntoView({ block: 'center' });
      if (stretch) $('#seek').dataset.rangeSecondary = stretch;
    }, secondary);
    return (await page.picture()).at(...(await page.pointAt(0.2, '#seek')));
  };
  expect(await colourAhead()).not.toEqual(await colourAhead('0 1'));
});

test('the gradient editor adds and removes stops, and the picker follows its sliders', async () => {
  await open();
  const stops = () =>
    page.run(() => [
      $$('#stops [data-range-ready]').map(({ value }) => Number(value)),
      $('#stops').style.getPropertyValue('--range-track-gradient').split(',').length,
    ]);
  await click('#add');
  expect(await stops()).toEqual([[0, 55, 78, 100], 4]);
  await page.focus('#stops input');
  await click('#remove');
  expect(await stops()).toEqual([[55, 78, 100], 3]);
  await page.focus('#picker [name=a]');
  await page.press('Home');
  expect(await page.texts('#picker output')).toEqual(['oklch(0.68 0.17 35 / 0)']);
});

test('the list of contents names every example', async () => {
  await open();
  expect(await page.texts('.contents a')).toEqual(examples.map(({ title }) => title));
});

test('the built files can be downloaded', async () => {
  await open();
  const paths = await page.run(() => $$('[download]').map((link) => link.getAttribute('href')));
  expect(paths).toEqual(
    expect.arrayContaining([
      'download/lite.css',
      'download/detent.lite.js',
      'download/detent.css',
      'download/detent.auto.js',
      'download/charts.css',
      'download/detent.charts.js',
    ]),
  );
  for (const path of paths) {
    expect(await readFile(join(outDir, path), 'utf8')).toBe(
      await readFile(path.replace('download', 'dist'), 'utf8'),
    );
  }
});

test('the examples for forms and control panels do what they say', async () => {
  await open();
  await click('#example-survey .stage button');
  expect(await page.texts('#likely-error')).toEqual(['Choose a number from 0 to 10.']);
  await click('#example-quantity [data-range-action=up]');
  for (const [id, ...keys] of [
    ['#shirt', 'End'],
    ['#slot', 'ArrowUp', 'ArrowUp', 'ArrowUp'],
    ['#photo-shadows', 'Delete'],
    ['#needs-end', 'End'],
    ['#cheapest', 'PageUp'],
  ]) {
    await page.focus(id);
    await page.press(...keys);
  }
  const values = await page.run(() =>
    [
      '#guests',
      '[name=size]',
      '[name=slot]',
      '[data-range-for=photo-shadows]',
      '[for="cheapest dearest"]',
    ].map((one) => $(one).value),
  );
  expect(values).toEqual(['5', 'XL', '12:00', '0', '€30 – €300+']);
  expect(await page.texts('#prices .range-chart-figure')).toEqual(['10 of 10 hotels']);
  expect(await page.texts('#shares')).toEqual(['Needs 80%, wants 0%, savings 20%']);
});
