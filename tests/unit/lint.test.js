// Our own lint rules must be able to fail.
import { ESLint } from 'eslint';
import stylelint from 'stylelint';
import { expect, test } from 'vitest';

test('Stylelint names CSS that our oldest browsers lack, unless it is guarded', async () => {
  const newer = [
    'anchor-name: --a',
    'color: oklch(from red l c h)',
    'color: light-dark(red, blue)',
    'top: anchor(top)',
  ];
  const code = `a { ${newer.join('; ')} } a:popover-open { top: 1dvh } @starting-style { a { top: 0 } } @supports (top: 0) { a { ${newer.join('; ')} } }`;
  const { results } = await stylelint.lint({ code, codeFilename: 'styles/probe.css' });
  const names = results[0].warnings
    .filter(({ rule }) => rule === 'detent/browser-support')
    .map(({ text }) => text.split(' ')[0]);
  expect(names).toEqual([
    'anchor-name',
    'oklch(from)',
    'light-dark()',
    'anchor()',
    'popover-open',
    '@starting-style',
  ]);
});

test('ESLint keeps imports inside the core pointing one way', async () => {
  const code = "import '../page/watch.js'; import '../dom/frame.js';";
  const [{ messages }] = await new ESLint().lintText(code, {
    filePath: 'src/core/slider/glide.ts',
  });
  expect(messages.map(({ message }) => message.split(' ')[0])).toEqual(["'../page/watch.js'"]);
}, 90_000);

test('ESLint names calls that our oldest browsers lack, and imports that go the wrong way', async () => {
  const code = `import '../snap/index.js'; import '../../core/dom/elements.js'; import '../../core/feature.js';
    document.body.checkVisibility(); requestIdleCallback(() => 0); document.body.remove();
    new IntersectionObserver(() => 0, { rootMargin: '0px', scrollMargin: '0px' });
    export const { currentCSSZoom } = document.body;`;
  const [{ messages }] = await new ESLint().lintText(code, {
    filePath: 'src/features/zones/index.ts',
  });
  expect(messages.map(({ message }) => message.split(' ')[0])).toEqual([
    "'../snap/index.js'",
    "'../../core/dom/elements.js'",
    'checkVisibility',
    'requestIdleCallback',
    'scrollMargin',
    'currentCSSZoom',
  ]);
}, 90_000);
