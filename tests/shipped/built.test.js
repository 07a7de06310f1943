import { readdirSync, readFileSync } from 'node:fs';
import postcss from 'postcss';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';

describe.each(['detent', 'scoped', 'lite', 'looks', 'charts'])('%s.css', (name) => {
  const css = readFileSync(`dist/${name}.css`, 'utf8');
  const root = postcss.parse(css);

  test('has all its rules in the layer', () => {
    // This one only hands a choice back to the layers.
    const nodes = root.nodes.filter((node) => !String(node).endsWith('{display:revert-layer}'));
    const layers = nodes.flatMap((node) => (node.name === 'media' ? node.nodes : node));
    expect(new Set(layers.map((node) => `${node.name} ${node.params}`))).toEqual(
      new Set(['layer detent']),
    );
  });

  test('is flat', () => {
    const nested = [];
    root.walkRules((rule) => nested.push(...rule.nodes.filter(({ type }) => type !== 'decl')));
    expect(nested).toEqual([]);
  });

  test("mixes no vendors' parts in one selector list", () => {
    root.walkRules(({ selector }) =>
      expect(selector).not.toMatch(/::-webkit-.*::-moz-|::-moz-.*::-webkit-/),
    );
  });

  test('has no colour but transparent in hex, rgb() or hsl()', () => {
    expect(css).not.toMatch(/#(?!0000\b)[\da-f]{3,8}\b|rgba?\(|hsla?\(|[^k]lab\(/);
  });
});

test('a look is public tokens alone', () => {
  const names = [];
  postcss
    .parse(readFileSync('dist/looks.css', 'utf8'))
    .walkDecls(({ prop }) => void names.push(prop));
  expect(new Set(names.map((name) => name.slice(0, 8)))).toEqual(new Set(['--range-']));
});

test('every built script and stylesheet is ASCII', () => {
  const files = readdirSync('dist', { recursive: true }).filter((file) => /\.(js|css)$/.test(file));
  expect(files).toContain('detent.auto.js');
  expect(files.filter((file) => readFileSync(`dist/${file}`).some((byte) => byte > 127))).toEqual(
    [],
  );
});

const features = readdirSync('src/features').filter((name) => !name.includes('.'));

test.each([
  '',
  '/all',
  '/lite',
  '/charts',
  '/react',
  '/react/core',
  ...features.map((name) => `/${name}`),
])('detent%s can be imported on a server', async (entry) =>
  expect(Object.keys(await import(`detent${entry}`))).not.toEqual([]),
);

test('React renders on a server', async () => {
  const { Range } = await import('../../dist/react.js');
  expect(
    renderToString(
      createElement(Range, { label: 'Heat', defaultValue: 30, marks: [0], snap: true }),
    ),
  ).toMatch(/<label.*<output.*30.*<input type="range".*<datalist/);
});
