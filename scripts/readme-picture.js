// Retakes docs/sliders.png from the site's own examples, light beside dark.
import { readFileSync } from 'node:fs';
import { launch } from '../tests/drivers/launch.js';
import { serve } from '../tests/drivers/server.js';

const example = (name) => readFileSync(`demo/examples/${name}.html`, 'utf8');
const sheets = ['dist/detent.css', 'dist/looks.css', 'demo/base.css'];
const chosen = 'oklch(72% .16 209)';
const hues = Array.from({ length: 13 }, (_, step) => `oklch(72% .16 ${step * 30})`);
const checks = 'repeating-conic-gradient(#ccc 0 25%,#fff 0 50%) 0 0/.75rem .75rem';
const picker = `<label class="detent-field" style="--range-track-size:.75rem;--range-track-image:${checks};
  --range-thumb-color:${chosen};--range-thumb-border-color:#fff;--range-thumb-border-width:3px;--range-thumb-shadow:0 0 0 1px #0008">
  Colour <input type="range" value="58" style="--range-track-gradient:${hues}">
  <input type="range" value="85" style="grid-row:3;margin-top:8px;--range-track-gradient:transparent,${chosen}"></label>`;

const card = (
  scheme,
  content,
) => `<div style="padding:24px;color-scheme:${scheme};background:var(--page);color:var(--ink)">
  <div style="box-sizing:border-box;height:100%;padding:28px 28px 8px;border:1px solid var(--line);border-radius:16px;background:var(--card);font-size:15px">${content}</div></div>`;

const server = await serve();
const browser = await launch('chromium', { pixelRatio: 2 });
await browser.goto(
  server.put(
    '/picture.html',
    `<!doctype html><html lang="en">${sheets.map((path) => `<link rel="stylesheet" href="/${path}">`).join('')}
    <script src="/tests/browser/probe.js"></script><script defer src="/dist/detent.auto.js"></script>
    <main style="display:grid;grid-template-columns:1fr 1fr;width:976px">
    ${card('light', example('showcase') + picker)}${card('dark', example('looks'))}</main>`,
  ),
);
await browser.evaluate('atRest()');
await browser.playwright.locator('main').screenshot({ path: 'docs/sliders.png' });
await browser.close();
