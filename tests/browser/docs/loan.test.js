// The site's loan calculator, and the look of what it is made of under other people's CSS.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bundleTailwind } from '../bundles.js';
import { expectNear, group, range, stylesheet, usePage } from '../harness.js';
import { recipeUnder } from '../recipes.js';

const page = usePage();
const example = readFileSync('demo/examples/loan.html', 'utf8');
const link = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`;
const sheets = {
  bare: '',
  Bootstrap: link('bootstrap/dist/css/bootstrap.css'),
  Pico: link('@picocss/pico/css/pico.css'),
};

/** 288 px is what a phone of 320 px leaves between its margins. */
const open = (body, sheet, { lang = 'en', width = 288 } = {}) =>
  page.open(`<div style="width:${width}px;margin:20px">${body}</div>`, {
    css: `${sheet}${stylesheet}<style>[type=range] { width: 100% }</style>`,
    html: `lang="${lang}"`,
    flat: false,
  });
const shown = () =>
  page.run(() => $$('.detent-value, output').map(({ value }) => value.replace(/\s/g, ' ')));

/** Each box is on its label's line and above its track, inside the field, and shows all its text. */
async function expectBesideLabels() {
  const faults = await page.run(() =>
    $$('.detent-value').flatMap((box) => {
      const field = box.parentElement;
      const words = new Range();
      words.selectNodeContents(field.querySelector('legend, label'));
      const [own, label, track, whole] = [
        box,
        words,
        field.querySelector('[type=range]'),
        field,
      ].map((one) => one.getBoundingClientRect());
      const checks = {
        beside: own.left >= label.right && own.top < label.bottom && own.bottom > label.top,
        above: own.bottom <= track.top + 0.5,
        inside: own.right <= whole.right + 0.5 && field.scrollWidth <= field.clientWidth,
        whole: box.scrollWidth <= box.clientWidth + 1,
      };
      return Object.keys(checks)
        .filter((name) => !checks[name])
        .map((name) => `${box.value}: ${name}`);
    }),
  );
  expect(faults).toEqual([]);
}

describe.each(Object.keys(sheets))('%s', (name) => {
  test.each([
    ['en', '237,512', '3.75', ['$237,512', '26 yrs', '3.75%', '$1,192.84']],
    ['de', '237.512', '3,75', ['237.512 $', '26 J', '3,75 %', '1.192,84 $']],
  ])('the calculator works on a phone in %s', async (lang, amount, rate, texts) => {
    await open(example, sheets[name], { lang });
    await page.press('Tab', ...amount, 'Tab', 'Tab', 'ArrowUp', 'Tab', 'Tab', ...rate, 'Tab');
    expect(await shown()).toEqual(texts);
    await page.drag([0.6, 0.93], '#loan-amount');
    const [value] = await page.values();
    expect([value > 800_000, value % 1000, await page.warnings()]).toEqual([true, 0, []]);
    expect((await shown())[3]).not.toBe(texts[3]);
    await expectBesideLabels();
  });

  describe.each(['text', 'number'])("a pair's two %s boxes", (type) => {
    const boxes = ['a', 'b'].map(
      (id) => `<input type="${type}" class="detent-value" data-range-for="${id}">`,
    );
    // Pico's large type and padding leave room for less.
    const max = name === 'Pico' ? 9000 : 2e6;
    const pair = group(
      'class="detent-field" data-range-format="currency:USD"',
      [max / 2, max],
      `max="${max}"`,
    ).replace(/<\/fieldset>.*/, `${boxes.join('')}</fieldset>`);

    test('stand beside its legend', async () => {
      await open(pair, sheets[name], { width: 520 });
      await expectBesideLabels();
      const [low, high] = await page.boxes('.detent-value');
      expect([low.top, low.right <= high.left]).toEqual([high.top, true]);
    });

    test('share a line under the track in a narrow field, and show all their text', async () => {
      await open(pair, sheets[name]);
      const [field, track, low, high] = await page.boxes('.detent-field, #a, .detent-value');
      expect([low.top >= track.bottom, high.top, low.right < high.left]).toEqual([
        true,
        low.top,
        true,
      ]);
      expectNear(high.right, field.right);
      const hidden = await page.run(() =>
        $$('.detent-value').map((box) => box.scrollWidth - box.clientWidth),
      );
      expect(hidden).toEqual([0, 0]);
    });
  });

  test("the signs of the manual's step buttons are centred", async () => {
    await open(recipeUnder('controls', 'Step buttons'), sheets[name]);
    const offsets = await page.run(() =>
      $$('button').map((button) => {
        const sign = new Range();
        sign.selectNodeContents(button);
        const [inner, outer] = [sign, button].map((one) => one.getBoundingClientRect());
        return inner.top + inner.height / 2 - outer.top - outer.height / 2;
      }),
    );
    expect(offsets).toHaveLength(2);
    for (const offset of offsets) expectNear(offset, 0);
  });
});

test.each([
  ['the site', example],
  ['the manual', recipeUnder('recipes', 'A loan calculator')],
])('the formula of %s takes a term in words, a rate of 0 and a reset', async (_, body) => {
  await open(body, '');
  const defaults = ['$250,000', '25 yrs', '4.50%', '$1,389.58'];
  expect(await shown()).toEqual(defaults);
  await page.press('Tab', 'Tab', 'Tab', ...'20', 'Space', ...'years', 'Tab', 'Tab', '0', 'Tab');
  expect(await shown()).toEqual(['$250,000', '20 yrs', '0.00%', '$1,041.67']);
  await page.click('[type=reset]');
  await expect.poll(shown).toEqual(defaults);
});

test('an amount that is too large is explained, and the payment stays', async () => {
  await open(example, '');
  await page.press('Tab', ...'5000000', 'Tab');
  expect([await shown(), await page.texts('.detent-error')]).toEqual([
    ['5000000', '25 yrs', '4.50%', '$1,389.58'],
    [expect.stringContaining('$5,000 – $900,000')],
  ]);
});

describe('a box in a field of 246 px', () => {
  const field = (label, options, more = '') =>
    `<div class="detent-field"><label for="a">${label}</label><input type="text" class="detent-value" data-range-for="a" ${more}>${range(`data-range ${options}`)}</div>`;
  const years = 'min="1" max="30" value="30" data-range-template="{value} Jahre"';
  const narrow = { lang: 'de', width: 246 };

  test('leaves a long word in its label whole', async () => {
    await open(field('Sollzinsbindung', years), '', narrow);
    const lines = await page.run(() => {
      const words = new Range();
      words.selectNodeContents($('label'));
      return words.getClientRects().length;
    });
    expect([lines, await shown()]).toEqual([1, ['30 Jahre']]);
    await expectBesideLabels();
  });

  test.each([
    ['max="5000000" value="1880000" data-range-format="compact"', ''],
    ['value="100" data-range-template="{value} WWW 万円"', ''],
    ['min="-9999" value="-1111" data-range-format="currency:EUR"', 'style="font-family:monospace"'],
    [years, 'style="padding:0 20px;letter-spacing:2px"'],
  ])('shows all its text with %s %s', async (options, more) => {
    await open(field('Zins', options, more), '', narrow);
    await expectBesideLabels();
  });

  test("keeps a width or a size of the page's", async () => {
    const widthWith = async (more, css = '') => {
      await open(field('Zins', years, more), css, narrow);
      return (await page.box('.detent-value')).width;
    };
    expect(await widthWith('', '<style>[type=text] { width: 130px }</style>')).toBe(130);
    expect(await widthWith('size="1"')).toBeLessThan((await widthWith('')) - 10);
  });
});

test("a disabled slider's linked input is dimmed under Tailwind, wherever it stands", async () => {
  const box = '<input type="text" class="w-24 border" data-range-for="a">';
  await open(
    `${range('disabled data-range')}${box}<div class="detent-row"><label>${box}</label>${box}</div>`,
    `<style>${await bundleTailwind()}</style>`,
  );
  const opacities = () => page.run(() => $$('.border').map((one) => getComputedStyle(one).opacity));
  expect(await opacities()).toEqual(['0.4', '0.4', '0.4']);
  await page.change(() => ($('#a').disabled = false));
  expect(await opacities()).toEqual(['1', '1', '1']);
});
