// The HTML that a server would send for the JSX in an example. Many examples are fragments that
// cannot run, so each prop is worked out alone, and one that needs the code around it is left out.
import { runInNewContext } from 'node:vm';
import { createElement, Fragment } from 'react';
import { renderToString } from 'react-dom/server';
import ts from 'typescript';
import * as components from '../../dist/react.js';

function valueOf({ name, initializer }) {
  if (!initializer) return true;
  if (ts.isStringLiteral(initializer)) return initializer.text;
  const source = initializer.expression.getText();
  try {
    return structuredClone(runInNewContext(`(${source})`));
  } catch {
    // A label and its input that share a variable must still find each other.
    return /^(id|htmlFor)$/.test(name.getText()) ? source : undefined;
  }
}

/** The outermost elements within a node, and its text. */
function contentOf(node) {
  if (ts.isJsxText(node)) return [node.text];
  const tag = ts.isJsxSelfClosingElement(node) ? node : node.openingElement;
  const name = tag?.tagName.getText() ?? '';
  const type = /^[a-z]/.test(name) ? name : components[name];
  if (!type) return node.getChildren().flatMap(contentOf);
  const props = tag.attributes.properties
    .filter(ts.isJsxAttribute)
    .map((attribute) => [attribute.name.getText(), valueOf(attribute)]);
  const children = node.children?.flatMap(contentOf) ?? [];
  return [createElement(type, Object.fromEntries(props), ...children)];
}

let renders = 0;

export function markupOfJsx(source) {
  const file = ts.createSourceFile('example.jsx', source, ts.ScriptTarget.Latest, true);
  return renderToString(createElement(Fragment, null, ...contentOf(file)), {
    identifierPrefix: `jsx${++renders}`,
  });
}
