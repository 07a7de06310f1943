// What the tests of the manual share. The pages are found without the code that builds them.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Marked } from 'marked';

const markdown = new Marked();

function pageOf(source) {
  const text = readFileSync(source, 'utf8');
  const blocks = [];
  markdown.walkTokens(markdown.lexer(text), (token) => {
    if (token.type === 'code') blocks.push(token);
  });
  return {
    source,
    url: source === 'README.md' ? 'index.html' : `${basename(source, '.md')}.html`,
    blocks: blocks.map(({ text }) => text),
    examples: blocks
      .filter(({ lang, text }) => lang === 'html' && text.includes('type="range"'))
      .map(({ text }) => text),
  };
}

const docs = readdirSync('docs').filter((name) => name.endsWith('.md'));
const sources = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)];
const tableRows = readFileSync('README.md', 'utf8').matchAll(/^\| \[.+?\]\((.+?)\)/gm);

export const allPages = sources.map(pageOf);
export const userPages = ['README.md', ...[...tableRows].map(([, source]) => source)].map(
  (source) => allPages.find((page) => page.source === source),
);
export const contributorPages = allPages.filter((page) => !userPages.includes(page));

/** Returns axe's findings for the page and its frames. A window gets axe when it is first needed. */
export const axeFindings = (page, options = {}) =>
  page.run(async (options) => {
    const withFrames = (view) => [view, ...Array.from(view, (frame) => withFrames(frame)).flat()];
    const checked = window.phone ?? window;
    const loadAxe = ({ document }) =>
      new Promise((onload) =>
        document.head.append(
          Object.assign(document.createElement('script'), { src: '/axe.js', onload }),
        ),
      );
    const views = withFrames(checked);
    await Promise.all(views.filter(({ axe }) => !axe).map(loadAxe));
    // axe cannot see a slider's thumb, so it would compare this text with the page behind the thumb.
    for (const { axe } of views) {
      axe.configure({ rules: [{ id: 'color-contrast', selector: ':not(.detent-on-thumb)' }] });
    }
    const { violations } = await checked.axe.run({ resultTypes: ['violations'], ...options });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join()}`);
  }, options);

/** Scrolls to an element and clicks it. */
export async function scrollAndClick(page, selector) {
  await page.change((one) => $(one).scrollIntoView({ block: 'center' }), selector);
  await page.click(selector);
}

/** Clicks an element in the page's live example with this index, a fraction of the way across it. */
export async function clickInExample(page, index, selector, fraction = 0.5) {
  const point = await page.run(
    async (index, one, fraction) => {
      const frame = document.querySelectorAll('iframe')[index];
      const element = frame.contentDocument.querySelector(one);
      const inner = () => element.getBoundingClientRect();
      scrollBy(0, frame.getBoundingClientRect().y + inner().y - 300);
      for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
      const [outer, { x, y, width, height }] = [frame.getBoundingClientRect(), inner()];
      return [outer.x + x + width * fraction, outer.y + y + height / 2];
    },
    index,
    selector,
    fraction,
  );
  await page.clickAt(point);
}

/** Returns the titles of the frames that are hidden, or whose example is cut off or has room to spare. */
export const misfitFrames = (page) =>
  page.run(() =>
    [...(window.phone ?? window).document.querySelectorAll('iframe')]
      .filter((frame) => {
        const { scrollWidth, scrollHeight, offsetHeight } = frame.contentDocument.documentElement;
        return (
          getComputedStyle(frame).opacity !== '1' ||
          scrollWidth > frame.clientWidth ||
          scrollHeight > frame.clientHeight + 1 ||
          offsetHeight < frame.clientHeight - 1
        );
      })
      .map(({ title }) => title),
  );
