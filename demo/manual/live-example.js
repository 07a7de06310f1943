// Each example is a page of its own, in a frame, so its ids, styles and scripts reach nothing else.
import { codeBlock } from '../code-block.js';
import { escapeHtml } from '../escape-html.js';
import { needsNote, needsOfBlock } from '../needs.js';

/** Returns what the manual shows: the running example, the files that it needs, and its code. */
export const liveExample = ({ source, code, title, url }) => `<div class="live-example">
  <iframe src="${url}" title="${escapeHtml(title)}"></iframe>
  <p class="submitted" role="status"></p>
  ${needsNote(needsOfBlock(source, code), '../download/')}
  ${codeBlock(code, 'html', { label: `Copy the code of ${title}` })}
</div>`;

const tagsThatLoadFiles = /<link\b[^>]*>|<script\b[^>]*\ssrc=[^>]*>\s*<\/script>/g;

/** Returns the page in the frame. It loads Detent from the downloads, in place of the example's tags. */
export function examplePage({ code, title }) {
  const language = code.match(/<html\b[^>]*\slang="([\w-]+)"/)?.[1] ?? 'en';
  // An example may be a whole page. The HTML parser skips its second doctype and <html>.
  return `<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="stylesheet" href="example.css">
<link rel="stylesheet" href="../../download/detent.css">
<link rel="stylesheet" href="../../download/looks.css">
<link rel="stylesheet" href="../../download/charts.css">
<script src="example.js"></script>
<script defer src="../../download/detent.auto.js"></script>
<script defer src="../../download/detent.charts.js"></script>
${code.replace(tagsThatLoadFiles, '')}
`;
}
