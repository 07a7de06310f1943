// Our own lint rules must be able to fail.
import { ESLint, Linter } from 'eslint';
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

test.each([
  ['charts/chart.ts', '../index.js', '../adapters/finish.js'],
  ['index.ts', './features/catalog.js', './charts/index.js'],
  ['features/catalog.ts', '../core/feature.js', '../index.js'],
  ['features/zones/index.ts', '../../shared/track.js', '../../index.js'],
  ['shared/track.ts', '../math/grid.js', '../index.js'],
  ['shared/track.ts', '../core/feature.js', '../features/catalog.js'],
  ['core/enhance.ts', './page/watch.js', '../all.js'],
  ['core/gestures/keys.ts', '../page/watch.js', '../lifecycle.js'],
  ['core/slider/glide.ts', '../dom/frame.js', '../page/watch.js'],
  ['core/dom/frame.ts', '../../math/grid.js', '../../options.js'],
  ['math/grid.ts', './numbers.js', '../index.js'],
])('ESLint lets src/%s import %s, and not %s', async (file, down, up) => {
  const { rules } = await new ESLint().calculateConfigForFile(`src/${file}`);
  const only = { 'no-restricted-imports': rules['no-restricted-imports'] };
  const messages = new Linter().verify(`import '${down}'; import '${up}';`, { rules: only });
  expect(new Set(messages.map(({ message }) => message.split(' ')[0]))).toEqual(
    new Set([`'${up}'`]),
  );
});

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
