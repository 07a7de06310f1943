// Pictures of the site in every engine, light and dark, wide and narrow, for a person to look at.
import { mkdir, writeFile } from 'node:fs/promises';
import { PNG } from 'pngjs';
import { build } from 'vite';
import { engines } from '../tests/drivers/installed.js';
import { launch } from '../tests/drivers/launch.js';
import { serve } from '../tests/drivers/server.js';

const height = 800;
const pause = 'new Promise((resolve) => setTimeout(resolve, 250))';
const chosen = process.argv.length > 2 ? process.argv.slice(2) : engines;

await build({ logLevel: 'warn' });
await mkdir('screenshots', { recursive: true });
const server = await serve('site');

async function wholePage(browser, width) {
  const total = await browser.evaluate('frames[0].document.documentElement.scrollHeight');
  const picture = new PNG({ width, height: total });
  for (let top = 0; top < total; top += height) {
    const start = Math.min(top, total - height);
    await browser.evaluate(`frames[0].scrollTo(0, ${start}), ${pause}`);
    PNG.bitblt(PNG.sync.read(await browser.screenshot()), picture, 0, 0, width, height, 0, start);
  }
  return PNG.sync.write(picture);
}

for (const engine of chosen) {
  const browser = await launch(engine);
  for (const width of [1200, 320]) {
    // WebKit's window cannot be as narrow as a phone; a frame can.
    const frame = `<body style="margin:0"><iframe src="/index.html" style="display:block;border:0" width="${width}" height="${height}"></iframe>`;
    await browser.goto(server.put('/frame.html', `<!doctype html>${frame}`));
    for (const scheme of ['light', 'dark']) {
      // The site remembers the switch from the last width.
      const isDark = await browser.evaluate('frames[0].dark.checked');
      if (isDark !== (scheme === 'dark')) await browser.evaluate('frames[0].dark.click()');
      await browser.evaluate(pause);
      await writeFile(
        `screenshots/${engine}-${width}-${scheme}.png`,
        await wholePage(browser, width),
      );
    }
  }
  await browser.close();
}
