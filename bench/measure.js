// Measures one library in one scenario, on a fresh page.
const moves = 60;
const twoFrames = 'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))';

/** Returns a function that reads one of the main thread's CPU clocks, in milliseconds. */
export async function cpuClock(session, metric) {
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === metric).value * 1000;
  };
}

/** A contender whose script has thrown would look fast. */
export function failOnError(page) {
  page.on('pageerror', (error) => {
    throw error;
  });
}

/** Opens a page, and returns helpers that measure its main thread's CPU time and its heap. */
export async function openPage(browser, url) {
  const page = await browser.playwright.context().newPage();
  failOnError(page);
  await page.goto(url);
  const session = await page.context().newCDPSession(page);
  const cpuTime = await cpuClock(session, 'TaskDuration');
  const settle = async () => {
    await page.evaluate(twoFrames);
    await page.evaluate(twoFrames);
  };
  async function time(work) {
    const start = await cpuTime();
    await work();
    await settle();
    return (await cpuTime()) - start;
  }
  async function heapSize() {
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
    return usedSize + embedderHeapUsedSize;
  }
  await settle();
  return { page, time, heapSize, settle };
}

/** Drags the first thumb from 20 to 80, one step per frame. Returns the CPU time of one move. */
export async function timeDrag({ page, time, settle }, thumbSelector) {
  const box = await page.locator('.row').first().locator(thumbSelector).first().boundingBox();
  const isInput = thumbSelector === 'input';
  const x = box.x + (isInput ? 10 + (box.width - 20) * 0.2 : box.width / 2);
  const y = box.y + box.height / 2;
  const output = () => page.locator('output').first().textContent();
  const before = await output();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.waitForTimeout(400);
  await settle();
  // A move resolves once the page has handled it, which it does at the start of a frame.
  const total = await time(async () => {
    for (let move = 1; move <= moves; move++) await page.mouse.move(x + move * 3.8, y);
  });
  await page.mouse.up();
  const after = await output();
  if (!(parseFloat(after) >= 70))
    throw new Error(`${page.url()} did not move: ${before} to ${after}`);
  return total / moves;
}

async function mounted(browser, url, scene) {
  const opened = await openPage(browser, url);
  const { page, time, heapSize } = opened;
  const mountOf = (count) =>
    time(() => page.evaluate((given) => window.mount(given), { ...scene, count }));
  // Warm up first. One-off costs (fonts, locale data, compiling) are measured in cold.js.
  await mountOf(1);
  await time(() =>
    page.evaluate(() => document.querySelector('main').replaceWith(document.createElement('main'))),
  );
  const emptySize = await heapSize();
  const mount = await mountOf(scene.count);
  const memory = ((await heapSize()) - emptySize) / scene.count / 1000;
  return [opened, { mount, memory }];
}

export async function measureMount(browser, { url }, scene) {
  const [{ page }, sample] = await mounted(browser, url, scene);
  await page.close();
  return sample;
}

export async function measureUse(browser, { url, thumb }, scene) {
  const [opened] = await mounted(browser, url, scene);
  const move = await timeDrag(opened, thumb);
  await opened.page.close();
  return { move };
}
