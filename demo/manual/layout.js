// What surrounds a page's text: the header, the navigation and the footer.
import { colourSchemeScript } from '../colour-scheme-plugin.js';
import { escapeHtml } from '../escape-html.js';
import { render } from './render.js';

/** A page with fewer sections than this needs no list of them. */
const fewestListedSections = 3;

const header = `<header class="bar">
  <a class="skip" href="#manual-text">Skip to the text</a>
  <a class="brand" href="../index.html"><img src="icon.svg" alt="" width="24" height="24"> Detent</a>
  <nav aria-label="Site">
    <a href="../index.html#examples">Examples</a>
    <a href="../index.html#themes">Themes</a>
    <a href="index.html">Manual</a>
  </nav>
  <div class="search" role="search">
    <input type="search" role="combobox" aria-label="Search the manual" placeholder="Search the manual"
      aria-autocomplete="list" aria-expanded="false" aria-controls="search-results"
      autocomplete="off" autocapitalize="none" spellcheck="false">
    <div class="search-panel">
      <p role="status"></p>
      <div id="search-results" role="listbox" aria-label="Results" tabindex="-1" hidden></div>
    </div>
  </div>
  <div class="switches">
    <label><input type="checkbox" role="switch" id="dark" autocomplete="off"> Dark</label>
  </div>
  <button type="button" class="menu" popovertarget="manual-pages">Menu</button>
</header>`;

const pageLink = (page, currentPage) =>
  `<a href="${page.url}"${page === currentPage ? ' aria-current="page"' : ''}>${escapeHtml(page.title)}</a>`;

const pageList = (pages, currentPage) =>
  `<ul>${pages.map((page) => `<li>${pageLink(page, currentPage)}</li>`).join('')}</ul>`;

/** The list has two places: beside the text on a wide screen, and folded under the title otherwise. */
function sectionLists({ headings }) {
  const sections = headings.filter(({ depth }) => depth === 2 || depth === 3);
  if (sections.length < fewestListedSections) return { beside: '', folded: '' };
  const items = sections.map(
    ({ id, depth, text }) =>
      `<li data-depth="${depth}"><a href="#${id}">${escapeHtml(text)}</a></li>`,
  );
  const list = `<ul>${items.join('')}</ul>`;
  return {
    beside: `<nav class="sections" aria-label="On this page"><b>On this page</b>${list}</nav>`,
    folded: `<details class="sections"><summary>On this page</summary>${list}</details>`,
  };
}

function neighbours(page, pages) {
  const index = pages.indexOf(page);
  if (index < 0) return '';
  const link = (other, rel, label) =>
    other
      ? `<a href="${other.url}" rel="${rel}"><small>${label}</small> ${escapeHtml(other.title)}</a>`
      : '';
  return `<nav class="neighbours" aria-label="Previous and next pages">
    ${link(pages[index - 1], 'prev', 'Previous')}${link(pages[index + 1], 'next', 'Next')}
  </nav>`;
}

export function manualPage(page, { forUsers, forContributors }) {
  const sections = sectionLists(page);
  const text = render(page.tokens).replace('</h1>', (end) => end + sections.folded);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(page.title)} · Detent</title>
<script>${colourSchemeScript()}</script>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="manual.css">
<script defer src="manual.js"></script>
${header}
<div class="manual">
  <nav id="manual-pages" aria-label="Manual" popover>${pageList(forUsers, page)}</nav>
  ${sections.beside}
  <main id="manual-text">${text}${neighbours(page, forUsers)}</main>
</div>
<footer>
  <nav aria-label="For contributors">For contributors: ${pageList(forContributors, page)}</nav>
  <a href="LICENSE">MIT licence</a>
</footer>
`;
}
