// Highlights code when the site is built. The styles are in base.css, and copy.js runs the button.
import { createHighlighter } from 'shiki';
import { escapeHtml } from './escape-html.js';

const themes = { light: 'github-light-default', dark: 'github-dark-default' };

/** The light theme's grey and purple need to be darker for a contrast of 4.5:1 on our background. */
const colorReplacements = { [themes.light]: { '#6e7781': '#57606a', '#8250df': '#6f3fc8' } };

const highlighter = await createHighlighter({
  themes: Object.values(themes),
  langs: ['html', 'css', 'js', 'jsx', 'ts', 'tsx', 'json', 'python', 'sh', 'svelte', 'vue'],
});

/**
 * Returns the markup of a block of code with a Copy button. `label` is the button's accessible name,
 * and `id` goes on the `<code>`. An unknown language is shown as plain text.
 */
export function codeBlock(code, language, { label = 'Copy the code', id } = {}) {
  const lines = highlighter.codeToHtml(code.trimEnd(), {
    lang: highlighter.getLoadedLanguages().includes(language) ? language : 'text',
    themes,
    colorReplacements,
    defaultColor: 'light-dark()',
    colorsRendering: 'none',
    // Without this, a busy machine would leave the rest of a long line plain.
    tokenizeTimeLimit: 0,
  });
  const [, spans] = lines.match(/<code>(.*)<\/code>/s);
  return `<div class="code" dir="ltr">
    <button type="button" class="copy" aria-label="${escapeHtml(label)}">Copy</button>
    <pre tabindex="0"><code${id ? ` id="${id}"` : ''}>${spans}</code></pre>
  </div>`;
}
