// npm run bench [-- --rounds=5 --scenes=one,form,labelled,thirty,visitor,rest,busy,plain,marks,coverage --contenders=Detent,bare]
import { cpus } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { bundle } from '../scripts/bundle.js';
import { launch } from '../tests/drivers/launch.js';
import { serve } from '../tests/drivers/server.js';
import { busyScenes, pairs, publishPair } from './busy-page.js';
import { canShow, coldContenders, measureCold, pages, publishCold } from './cold.js';
import { measureMount, measureUse, openPage, timeDrag } from './measure.js';
import { measureRows, publishRows } from './rest-of-page.js';
import { measureVisit, serveCompressed } from './visitor.js';

const contenders = [
  { name: 'Detent', script: 'detent', css: ['dist/detent.css'], thumb: 'input' },
  { name: 'bare', script: 'bare', css: [], thumb: 'input' },
  {
    name: 'stylesheet',
    script: 'bare',
    css: ['dist/detent.css'],
    thumb: 'input',
    lacks: ['marks'],
  },
  {
    name: 'noUiSlider',
    script: 'nouislider',
    css: ['node_modules/nouislider/dist/nouislider.css'],
    thumb: '.noUi-handle',
    isPeer: true,
  },
  {
    name: 'range-slider-element',
    script: 'range-slider-element',
    css: ['node_modules/range-slider-element/dist/range-slider-element.css'],
    thumb: '[data-thumb]',
    lacks: ['marks'],
    isPeer: true,
  },
  {
    name: 'rc-slider',
    script: 'rc-slider',
    css: ['node_modules/rc-slider/assets/index.css'],
    thumb: '.rc-slider-handle',
    isPeer: true,
  },
];

const scenes = {
  plain: { count: 1000 },
  marks: { count: 1000, marks: true },
};

const text = { type: 'string' };
const { values: flags } = parseArgs({ options: { rounds: text, scenes: text, contenders: text } });
const rounds = Number(flags.rounds ?? 5);
const isChosen = (flag, name) => flags[flag]?.split(/,(?! )/).includes(name) ?? true;
const median = (numbers) =>
  numbers.toSorted((one, other) => one - other)[Math.floor(numbers.length / 2)];
const figure = (number) => (number === undefined ? '' : Number(number.toPrecision(3)));
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

const server = await serve();
let browser = await launch('chromium');

/** Retries a stalled sample once, because headless Chromium sometimes stops drawing frames. */
async function sample(measure, contender, scene) {
  const attempt = () =>
    Promise.race([measure(browser, contender, scene), setTimeout(120_000, null, { ref: false })]);
  const result = await attempt();
  if (result) return result;
  console.error(`${contender.name} stalled; starting the browser again`);
  await browser.close();
  browser = await launch('chromium');
  return (await attempt()) ?? Promise.reject(new Error(`${contender.name} stalled twice`));
}

async function publish({ name, script, css }) {
  const [{ output }] = await bundle(
    { entry: `bench/contenders/${script}.js`, formats: ['es'] },
    { minify: true },
  );
  server.put(`/${name}.js`, output[0].code);
  const links = [...css, 'bench/page.css'].map((path) => `<link rel="stylesheet" href="/${path}">`);
  return server.put(
    `/${name}.html`,
    `<!doctype html><html lang="en">${links.join('')}<main></main><script type="module" src="/${name}.js"></script>`,
  );
}

async function compare(title, scene) {
  const entered = contenders.filter(
    ({ name, lacks = [] }) =>
      isChosen('contenders', name) && !lacks.some((feature) => scene[feature]),
  );
  const samples = new Map(entered.map((contender) => [contender, []]));
  async function interleave(count, measure) {
    for (let round = 0; round < count; round++) {
      for (const contender of round % 2 ? entered.toReversed() : entered) {
        samples.get(contender).push(await sample(measure, contender, scene));
      }
    }
  }
  // Take more samples of mounting: it is brief, so machine load skews it more than a drag.
  await interleave(rounds * 3, measureMount);
  await interleave(rounds, measureUse);
  const metrics = ['mount', 'move', 'memory'];
  const mediansOf = (contender) =>
    metrics.map((metric) =>
      median(samples.get(contender).flatMap((result) => result[metric] ?? [])),
    );
  console.log(`\n### ${title}\n`);
  printRow('', 'Mount, ms', 'Move, ms', 'kB each');
  printRow(...Array(4).fill('---'));
  for (const contender of entered) printRow(contender.name, ...mediansOf(contender).map(figure));
  const ratios = {
    'best peer': entered.filter(({ isPeer }) => isPeer),
    bare: entered.filter(({ name }) => name === 'bare'),
  };
  for (const [name, others] of Object.entries(ratios)) {
    if (!others.length) continue;
    const best = (index) => Math.min(...others.map((other) => mediansOf(other)[index]));
    printRow(
      `${entered[0].name} ÷ ${name}`,
      ...mediansOf(entered[0]).map((own, index) => (own ? (own / best(index)).toFixed(2) : '')),
    );
  }
}

async function compareCold(titles) {
  const names = Object.keys(coldContenders).filter((name) => isChosen('contenders', name));
  const times = new Map(names.map((name) => [name, []]));
  for (const title of titles) {
    const entered = [];
    for (const name of names.filter((one) => canShow(one, title)))
      entered.push({ name, url: await publishCold(server, name, title), samples: [] });
    for (let round = 0; round < rounds * 5; round++) {
      for (const contender of round % 2 ? entered.toReversed() : entered) {
        contender.samples.push(await sample(measureCold, contender));
      }
    }
    for (const name of names)
      times.get(name).push(median(entered.find((one) => one.name === name)?.samples ?? []));
  }
  console.log('\n### cold loads, ms\n');
  printRow('', ...titles);
  printRow(...Array(titles.length + 1).fill('---'));
  for (const [name, medians] of times) printRow(name, ...medians.map(figure));
  for (const other of ['noUiSlider', 'noUiSlider, Intl', 'range-slider-element'].filter((name) =>
    times.has(name),
  )) {
    for (const name of new Set([names[0], ...names.filter((one) => one === 'Detent, lite')])) {
      const ratios = times.get(name).map((own, index) => own && own / times.get(other)[index]);
      printRow(`${name} ÷ ${other}`, ...ratios.map((ratio) => ratio?.toFixed(2)));
    }
  }
}

async function compareVisits(title) {
  const compressing = await serveCompressed();
  const entered = [];
  for (const name of Object.keys(coldContenders).filter((one) => isChosen('contenders', one))) {
    if (!canShow(name, title)) continue;
    entered.push({ name, url: await publishCold(compressing, name, title), samples: [] });
  }
  for (let round = 0; round < rounds * 2; round++) {
    for (const contender of entered) contender.samples.push(await sample(measureVisit, contender));
  }
  console.log(`\n### ${title}, on slow 4G at a quarter of the speed\n`);
  printRow('', 'Usable, ms', 'Ready, ms');
  printRow(...Array(3).fill('---'));
  for (const { name, samples } of entered) {
    printRow(name, ...[0, 1].map((index) => figure(median(samples.map((times) => times[index])))));
  }
}

async function compareRestOfPage() {
  const entered = contenders
    .filter(({ name }) => ['stylesheet', 'bare'].includes(name))
    .map((contender) => ({ ...contender, url: publishRows(server, contender), samples: [] }));
  for (let round = 0; round < rounds * 2; round++) {
    for (const contender of round % 2 ? entered.toReversed() : entered) {
      contender.samples.push(await sample(measureRows, contender));
    }
  }
  const [bare, styled] = entered.map(({ samples }) => median(samples));
  console.log('\n### the rest of the page\n');
  printRow('', 'Style, ms');
  printRow('---', '---');
  printRow('stylesheet', figure(styled));
  printRow('bare', figure(bare));
  printRow('stylesheet ÷ bare', (styled / bare).toFixed(2));
}

async function compareBusyPage() {
  const names = Object.keys(pairs);
  console.log('\n### a busy page, ms\n');
  printRow('', ...names, 'Small ÷ full');
  printRow(...Array(4).fill('---'));
  for (const [title, measure] of Object.entries(busyScenes)) {
    const entered = names.map((name) => ({ name, url: publishPair(server, name), samples: [] }));
    for (let round = 0; round < rounds * 3; round++) {
      for (const contender of round % 2 ? entered.toReversed() : entered) {
        contender.samples.push(await sample(measure, contender));
      }
    }
    const [small, full] = entered.map(({ samples }) => median(samples));
    printRow(title, figure(small), figure(full), (small / full).toFixed(2));
  }
}

async function measureCoverage() {
  const url = await publish({
    name: 'coverage',
    script: 'coverage',
    css: ['dist/detent.css', 'dist/charts.css'],
  });
  const samples = new Map([
    [100_000, []],
    [1_000_000, []],
  ]);
  for (let round = 0; round < rounds; round++) {
    for (const [count, results] of samples) {
      const opened = await openPage(browser, url);
      await opened.page.evaluate((rows) => window.prepare(rows), count);
      await opened.heapSize();
      const draw = await opened.time(() => opened.page.evaluate(() => window.mount()));
      results.push([draw, await timeDrag(opened, 'input')]);
      await opened.page.close();
    }
  }
  console.log('\n### coverage\n');
  printRow('Rows', 'Draw, ms', 'Move, ms');
  printRow(...Array(3).fill('---'));
  for (const [count, results] of samples)
    printRow(
      count,
      ...[0, 1].map((index) => figure(median(results.map((result) => result[index])))),
    );
}

const version = browser.playwright.context().browser().version();
console.log(
  `Chromium ${version}, ${cpus().length} × ${cpus()[0].model}, medians of ${rounds} rounds`,
);
const coldTitles = Object.keys(pages).filter((title) => isChosen('scenes', title));
if (coldTitles.length) await compareCold(coldTitles);
if (isChosen('scenes', 'visitor'))
  for (const title of ['form', 'labelled']) await compareVisits(title);
if (isChosen('scenes', 'rest')) await compareRestOfPage();
if (isChosen('scenes', 'busy')) await compareBusyPage();
for (const contender of contenders) contender.url = await publish(contender);
for (const [title, scene] of Object.entries(scenes))
  if (isChosen('scenes', title)) await compare(title, scene);
if (isChosen('scenes', 'coverage')) await measureCoverage();
await browser.close();
