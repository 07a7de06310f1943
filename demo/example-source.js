import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const pathOf = (file) => join(import.meta.dirname, 'examples', file);

export const readExample = (file) => readFileSync(pathOf(file), 'utf8');

/** Returns the code that a visitor copies. For a React example that is its JSX, not the HTML that mounts it. */
export function sourceOf(name) {
  const language = existsSync(pathOf(`${name}.jsx`)) ? 'jsx' : 'html';
  const file = `${name}.${language}`;
  return { path: `demo/examples/${file}`, language, code: readExample(file) };
}
