// Simulates a slow phone, and measures the time until one slider is usable and until all are ready.
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { serve } from '../tests/drivers/server.js';
import { failOnError } from './measure.js';

/** Lighthouse's settings for slow 4G and CPU throttling. */
const network = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 94_000,
};
const slowdown = 4;

/** A server that gzips the libraries' files, as a real host would. */
export async function serveCompressed() {
  const server = await serve();
  const put = (path, body) => server.put(path, gzipSync(body), { 'content-encoding': 'gzip' });
  for (const folder of [
    'dist',
    'node_modules/nouislider/dist',
    'node_modules/range-slider-element/dist',
  ]) {
    const files = readdirSync(folder, { recursive: true }).filter((file) =>
      /\.(js|css)$/.test(file),
    );
    for (const file of files) put(`/${folder}/${file}`, readFileSync(`${folder}/${file}`));
  }
  return { put };
}

/** Records the first frame that has a thumb, and the first in which every output has its text. */
function watchFrames() {
  window.times = new Promise((resolve) => {
    let usable;
    requestAnimationFrame(function look() {
      const outputs = [...document.querySelectorAll('output')];
      if (document.querySelector('[type=range], .noUi-handle, range-slider:defined'))
        usable ??= performance.now();
      if (usable && outputs.every(({ value }) => value)) resolve([usable, performance.now()]);
      else requestAnimationFrame(look);
    });
  });
}

export async function measureVisit(browser, { url }) {
  const context = await browser.playwright.context().browser().newContext();
  const page = await context.newPage();
  failOnError(page);
  await page.goto(new URL('blank.html', url).href);
  await page.addInitScript(watchFrames);
  const session = await context.newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', network);
  await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  await page.goto(url);
  const times = await page.evaluate(() => window.times);
  await context.close();
  return times;
}
