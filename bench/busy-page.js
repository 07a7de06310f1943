// Measures each script's cost while other parts of the page change, and how mount time scales.
import { openPage } from './measure.js';

export const pairs = {
  'The small pair': ['lite.css', 'detent.lite.js'],
  'The full pair': ['detent.css', 'detent.auto.js'],
};

export function publishPair(server, name) {
  const [css, script] = pairs[name];
  return server.put(
    `/busy-${script}.html`,
    `<!doctype html><html lang="en"><link rel="stylesheet" href="/dist/${css}"><script defer src="/dist/${script}"></script><p id="clock">0</p><main data-range></main>`,
  );
}

/** Runs in the page. */
function addSliders(count) {
  const main = document.querySelector('main');
  const first = main.children.length;
  const row = (index) =>
    `<div><input type="range" id="s${index}" value="${(index * 37) % 101}"><output for="s${index}"></output></div>`;
  const rows = Array.from({ length: count }, (_, index) => row(first + index));
  main.insertAdjacentHTML('beforeend', rows.join(''));
}

/** Runs in the page. */
async function tick(count) {
  for (let turn = 1; turn <= count; turn++) {
    document.querySelector('#clock').textContent = turn;
    await new Promise(requestAnimationFrame);
  }
}

/** Returns the CPU time of `work`, on a page that already has `count` sliders. */
async function timeOn(browser, url, count, work) {
  const { page, time } = await openPage(browser, url);
  await time(() => page.evaluate(addSliders, count));
  const result = await time(() => work(page));
  const unready = await page.locator('input:not([data-range-ready])').count();
  if (unready) throw new Error(`${url} left ${unready} sliders native`);
  await page.close();
  return result;
}

export const busyScenes = {
  '100 ticks beside 300 sliders': (browser, { url }) =>
    timeOn(browser, url, 300, (page) => page.evaluate(tick, 100)),
  ...Object.fromEntries(
    [250, 1000, 4000].map((count) => [
      `Mounting ${count}`,
      (browser, { url }) => timeOn(browser, url, 1, (page) => page.evaluate(addSliders, count)),
    ]),
  ),
};
