// Chooses the test files that each project of vitest.config.js runs.
import { readdirSync } from 'node:fs';

const folder = 'tests/browser';

/** Each file's path inside this folder, with no `.test.js`. The site's tests have their own projects. */
export const everyTest = readdirSync(import.meta.dirname, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.test.js') && !path.startsWith('site/'))
  .map((path) => path.slice(0, -'.test.js'.length));

/** Returns the names, and throws if one has no file, so that a renamed file cannot drop out of a list. */
export function listed(...names) {
  const missing = names.filter((name) => !everyTest.includes(name));
  if (missing.length) throw new Error(`No such test file in ${folder}: ${missing.join(', ')}`);
  return names;
}

const suffixes = ['chromium', 'firefox', 'webkit', 'older'];

/** The engine that a file is for, as in `touch.chromium.test.js`. With no suffix it is for all. */
export function engineOf(name) {
  const [, suffix] = name.split('.');
  if (suffix && !suffixes.includes(suffix))
    throw new Error(`No project runs ${name}.test.js. Use one of: ${suffixes.join(', ')}`);
  return suffix;
}

/** The paths of those of the files that are for this engine or for all. */
export const filesFor = (engine, names) =>
  names
    .filter((name) => [undefined, engine].includes(engineOf(name)))
    .map((name) => `${folder}/${name}.test.js`);
