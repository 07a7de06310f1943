// The main benchmark: CPU time from a cold navigation until an ordinary page's sliders are ready.
import { readFileSync } from 'node:fs';
import { oneFile } from '../scripts/bundle.js';
import { valueAt } from './contenders/rows.js';
import { cpuClock, failOnError } from './measure.js';

const stops = ['None', 'Low', 'Some', 'High', 'Full'];
const rowsOf = (kinds, control) =>
  kinds
    .map(
      (kind, index) =>
        `<div class="row">${control(kind, `s${index}`, kind === 'plain' ? valueAt(index) : 25)}</div>`,
    )
    .join('');
const output = (id) => `<output for="${id}"></output>`;

export const pages = {
  one: ['plain'],
  form: ['plain', 'plain', 'snap', 'snap', 'price'],
  labelled: ['marks', 'marks', 'snap', 'snap', 'amount'],
  thirty: Array(30).fill('plain'),
};

function nativeRows(kinds) {
  const input = (id, rest = 'value="25"') => `<input type="range" id="${id}" ${rest}>`;
  const options = stops.map((label, index) => `<option value="${index * 25}" label="${label}">`);
  const markup = {
    plain: (id, value) => input(id, `value="${value}"`) + output(id),
    snap: (id) =>
      `${input(id, `value="25" list="${id}-stops" data-range-snap`)}${output(id)}<datalist id="${id}-stops">${options.join('')}</datalist>`,
    marks: (id) => input(id, 'value="25" data-range-labels="25"') + output(id),
    amount: (id) =>
      input(id, 'value="25" data-range-labels="25" data-range-format="currency:USD"') + output(id),
    price: (id) =>
      `<div data-range-group data-range-format="currency:USD">${input(id)}${input(`${id}b`, 'value="75"')}</div>${output(`${id} ${id}b`)}`,
  };
  return `<main data-range>${rowsOf(kinds, (kind, id, value) => markup[kind](id, value))}</main>`;
}

const twoThumbs =
  '<div data-track></div><div data-track-fill></div><div data-runnable-track><div data-thumb></div><div data-thumb></div></div>';

const showValues = (selector) => `for (const control of document.querySelectorAll('${selector}')) {
  const show = () => (control.closest('.row').querySelector('output').value = control.value);
  control.addEventListener('input', show);
  show();
}`;

const startNoUiSlider = (dollars) => `const dollars = ${dollars};
const stops = ${JSON.stringify(stops)};
for (const element of document.querySelectorAll('[data-kind]')) {
  const { kind, start } = element.dataset;
  const text = (value) => kind === 'snap' ? stops[value / 25] : (kind === 'price' || kind === 'amount' ? dollars : String)(Math.round(value));
  noUiSlider.create(element, {
    start: kind === 'price' ? [25, 75] : start,
    connect: kind === 'price' || 'lower',
    range: { min: 0, max: 100 },
    step: kind === 'snap' ? 25 : 1,
    pips: kind !== 'plain' && kind !== 'price' && { mode: 'count', values: 5, density: 100, format: { to: text } },
  }).on('update', (values) => (element.nextSibling.value = values.map(text).join(' - ')));
}`;

const elementScript = await oneFile(
  'node_modules/range-slider-element/dist/range-slider-element.js',
  'es',
);

const link = (path) => `<link rel="stylesheet" href="/${path}">`;
const script = (path, type = 'defer') => `<script ${type} src="/${path}"></script>`;

const noUiSliderWith = (dollars) => (kinds) => [
  link('node_modules/nouislider/dist/nouislider.min.css') +
    script('node_modules/nouislider/dist/nouislider.min.js'),
  `<main>${rowsOf(kinds, (kind, _, value) => `<div data-kind="${kind}" data-start="${value}"></div><output></output>`)}</main>`,
  startNoUiSlider(dollars),
];

/** Each returns the head, the body and the page's own script. */
export const coldContenders = {
  Detent: (kinds) => [link('dist/detent.css') + script('dist/detent.auto.js'), nativeRows(kinds)],
  'Detent, lazy': (kinds) => [
    link('dist/detent.css') + script('dist/detent.lazy.js', 'type="module"'),
    nativeRows(kinds),
  ],
  'Detent, blocking': (kinds) => [
    link('dist/detent.css') + script('dist/detent.auto.js', 'defer blocking="render"'),
    nativeRows(kinds),
  ],
  'Detent, lite': (kinds) => [
    link('dist/lite.css') + script('dist/detent.lite.js'),
    nativeRows(kinds),
  ],
  stylesheet: (kinds) => [link('dist/detent.css'), nativeRows(kinds), showValues('input')],
  bare: (kinds) => ['', nativeRows(kinds), showValues('input')],
  // This page adds the dollar sign by hand, so it avoids the cost of loading `Intl`.
  noUiSlider: noUiSliderWith("(value) => '$' + value"),
  'noUiSlider, Intl': noUiSliderWith(
    "(value) => (window.usd ??= new Intl.NumberFormat('en', { style: 'currency', currency: 'USD', maximumFractionDigits: 0 })).format(value)",
  ),
  // This library has no labels, so its pages do less work.
  'range-slider-element': (kinds) => [
    link('node_modules/range-slider-element/dist/range-slider-element.css') +
      script('cold/element.js', 'type="module"'),
    `<main>${rowsOf(kinds, (kind, _, value) => `<range-slider value="${kind === 'price' ? `25,75">${twoThumbs}` : `${value}">`}</range-slider><output></output>`)}</main>`,
    showValues('range-slider'),
  ],
};

/** The small script has no groups. */
export const canShow = (name, title) => name !== 'Detent, lite' || !pages[title].includes('price');

export async function publishCold(server, name, title) {
  const [head, body, own] = coldContenders[name](pages[title]);
  const path = `cold/${title}-${name.replace(/\W/g, '')}`;
  server.put('/cold/element.js', elementScript);
  server.put('/cold/blank.html', '<!doctype html><link rel="icon" href="data:,">');
  if (own) server.put(`/${path}.js`, own);
  const css = `<style>${readFileSync('bench/page.css')}</style>`;
  return server.put(
    `/${path}.html`,
    `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">${head}${css}${own ? script(`${path}.js`) : ''}${body}`,
  );
}

/** Resolves two frames after every output has its text. */
async function untilReady() {
  const frame = () => new Promise(requestAnimationFrame);
  const outputs = [...document.querySelectorAll('output')];
  for (let tries = 0; outputs.some(({ value }) => !value); tries++) {
    if (tries > 300) throw new Error(`${location} never got ready`);
    await frame();
  }
  await frame();
  await frame();
}

/** A new context has a new process, with no compiled script, no `Intl` data and an empty cache. */
export async function measureCold(browser, { url }) {
  const context = await browser.playwright.context().browser().newContext();
  const page = await context.newPage();
  failOnError(page);
  // Start the process with a blank same-site page, so that the CPU clock survives the navigation.
  await page.goto(new URL('blank.html', url).href);
  const session = await context.newCDPSession(page);
  const threadTime = await cpuClock(session, 'ThreadTime');
  const start = await threadTime();
  const loaded = new Promise((resolve) => page.once('load', resolve));
  await session.send('Page.navigate', { url });
  await loaded;
  const { exceptionDetails } = await session.send('Runtime.evaluate', {
    expression: `(${untilReady})()`,
    awaitPromise: true,
  });
  if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
  const cold = (await threadTime()) - start;
  await context.close();
  return cold;
}
