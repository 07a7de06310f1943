// What a stylesheet costs the rest of a page: 1,000 rows with no slider change their text and a class.
import { cpuClock, openPage } from './measure.js';

const updates = 20;
const row =
  '<li class="item"><span class="name">Item</span> <b>0</b> <button class="go">Go</button></li>';

export function publishRows(server, { name, css }) {
  const links = css.map((path) => `<link rel="stylesheet" href="/${path}">`).join('');
  return server.put(
    `/rows-${name}.html`,
    `<!doctype html><html lang="en">${links}<ul>${row.repeat(1000)}</ul>`,
  );
}

/**
 * Runs in the page. On each frame, every row gets a new number and toggles a class. The page has no
 * rule for that class, so any restyling is caused by our stylesheet.
 */
async function update(count) {
  const rows = [...document.querySelectorAll('li')];
  for (let turn = 0; turn < count; turn++) {
    rows.forEach((item, index) => {
      item.children[1].textContent = turn * index;
      item.classList.toggle('rising');
    });
    await new Promise(requestAnimationFrame);
  }
}

/** Returns the total time that Chromium spends recalculating styles during the updates. */
export async function measureRows(browser, { url }) {
  const { page, settle } = await openPage(browser, url);
  const styleTime = await cpuClock(await page.context().newCDPSession(page), 'RecalcStyleDuration');
  const start = await styleTime();
  await page.evaluate(update, updates);
  await settle();
  const time = (await styleTime()) - start;
  await page.close();
  return time;
}
