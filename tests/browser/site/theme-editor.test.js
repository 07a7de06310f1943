import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { sampled } from '../sampling.js';
import { useHomePage } from './home-page.js';
import { looksTheSame } from './likeness.js';
import { filesLoadedBy, paste } from './pasting.js';

const { page, open, click } = useHomePage();
// The page is slow to load, so the tests share it. The last one leaves it.
beforeAll(open);

const looks = [
  ...new Set(readFileSync('styles/looks.css', 'utf8').match(/(?<=^ {2}\.)detent-\w+/gm)),
];

const textOf = async (selector) => (await page.texts(selector))[0];
const chooseLook = (look) => click(`#looks label:has([value="${look}"])`);

async function typeColour(text) {
  await page.run(() => ($('#accent').focus(), $('#accent').select()));
  await page.press('Backspace', ...[...text].map((key) => (key === ' ' ? 'Space' : key)), 'Enter');
}

const colours = () =>
  page.run(() => ({
    box: $('#accent').value,
    picker: $('#swatch').value,
    preview: getComputedStyle($('#sample')).getPropertyValue('--range-accent'),
    code: /--range-accent: (.*);/.exec($('#theme-code').textContent)[1],
    error: $('#accent').ariaInvalid === 'true' ? $('#accent-hint').textContent : '',
  }));

test('it offers every look of looks.css', async () => {
  expect(await page.run(() => $$('#looks input').map(({ value }) => value))).toEqual([
    '',
    ...looks,
  ]);
});

test('a typed colour reaches the picker, the sliders, the preview and the code', async () => {
  for (const [box, picker, used = box] of [
    ['teal', '#008080'],
    ['rgb(200 30 90)', '#c81e5a'],
    ['hsl(0, 0%, 20%)', '#333333'],
    ['0a2540', '#0a2540', '#0a2540'],
  ]) {
    await typeColour(box);
    expect(await colours()).toEqual({ box, picker, preview: used, code: used, error: '' });
  }
  expect(await page.texts('.colours output')).toEqual(['26%', '0.06', '251°']);
  expect(await textOf('#contrast')).toMatch(/15\.\d:1 meets/);
});

test('a bad colour is explained, and both the text and the last colour stay', async () => {
  await click('#presets button:last-child');
  for (const box of ['tael', '', 'inherit', 'var(--x)', 'rgb(1 2 3', 'x;}']) {
    await typeColour(box);
    expect(await colours()).toEqual({
      box,
      picker: '#6b7587',
      preview: '#6b7587',
      code: '#6b7587',
      error: 'That is not a colour. Try #0a2540 or teal.',
    });
  }
  await typeColour('red');
  expect(await colours()).toMatchObject({ code: 'red', error: '' });
});

test('the picker and the sliders write to the box', async () => {
  // No driver can work the system's colour dialog.
  await page.change(() => {
    $('#swatch').value = '#0a2540';
    $('#swatch').dispatchEvent(new Event('input', { bubbles: true }));
  });
  expect(await colours()).toMatchObject({ box: '#0a2540', preview: '#0a2540', code: '#0a2540' });
  await page.focus('#lightness');
  await page.press('End');
  const light = 'oklch(100% 0.06 251)';
  expect(await colours()).toMatchObject({ box: light, code: light });
  expect(await textOf('#contrast')).toMatch(/1\.\d:1 falls short/);
});

test('the contrast reading follows the dark switch, and the code can be copied', async () => {
  await typeColour('#0a2540');
  await click('#dark');
  expect(await textOf('#contrast')).toMatch(/1\.\d:1 falls short/);
  await click('#dark');
  expect(await textOf('#contrast')).toMatch(/15\.\d:1 meets/);
  await click('#editor .copy');
  await expect.poll(() => textOf('#editor .copy')).toMatch(/Copied|Selected/);
});

/** A picture of the slider's field, with the pointer and the focus elsewhere. */
async function fieldPicture() {
  await page.moveTo([1, 1]);
  await page.change(() => (document.activeElement.blur(), scrollTo(0, 0)));
  const box = await page.run(() => $('#sample').parentElement.getBoundingClientRect().toJSON());
  return { picture: await page.picture(), ...box };
}

test('the copied code, in a blank page, draws what the preview showed', async () => {
  await typeColour('#0a2540');
  for (const [slider, key] of [
    ['#corner', 'Home'],
    ['#track', 'ArrowUp'],
    ['#thumb', 'End'],
    ['#sample', 'PageDown'],
  ]) {
    await page.focus(slider);
    await page.press(key);
  }
  // The font and the text's colour are the page's own.
  const setting = await page.run(() => {
    const { fontFamily, fontSize, color } = getComputedStyle($('#preview'));
    return `font: ${fontSize}/1.5 ${fontFamily}; color: ${color}; margin: 0`;
  });
  // Scrolling can leave the preview between pixels, which changes how its text is drawn.
  await page.change(() => {
    $('#preview').parentElement.style.cssText =
      'position: fixed; top: 100px; left: 640px; width: 500px; z-index: 1';
  });
  const previews = [];
  for (const look of new Set(['', 'detent-dots', ...sampled(looks, 0.25)])) {
    await chooseLook(look);
    const [code, files] = await page.run(() => [
      $('#theme-code').textContent,
      $$('#theme-files a').map(({ download }) => download),
    ]);
    expect(filesLoadedBy(code)).toEqual(files);
    previews.push({ look, code, files, shown: await fieldPicture() });
  }
  for (const { look, code, files, shown } of previews) {
    const place = `position: absolute; left: ${shown.x}px; top: ${shown.y}px; width: ${shown.width}px`;
    await page.visit(paste(`${code}<style>body { ${setting}; ${place} }</style>`, files));
    const size = { width: Math.floor(shown.width), height: Math.floor(shown.height) };
    const pasted = await fieldPicture();
    const alike = previews.filter((one) => looksTheSame(one.shown, pasted, size));
    expect([alike.map((one) => one.look), await page.warnings()]).toEqual([[look], []]);
  }
}, 120_000);
