// The test files that vitest.config.js calls the contract run once with each pair of files. A test may
// leave the small pair out only for a difference that the manual lists.
import { readFileSync } from 'node:fs';
import { isSmallPair } from './harness.js';

const manual = readFileSync('docs/start.md', 'utf8');
const differences = /^## Small or full$[^]*?^## /m.exec(manual)[0];

/** Whether the pair under test has what the manual's list of differences describes in these words. */
export function has(words) {
  if (!differences.includes(words)) throw new Error(`"Small or full" does not list "${words}"`);
  return !isSmallPair;
}

/** The cases for a table of tests, if the pair under test has that. */
export const ifItHas = (words, ...cases) => (has(words) ? cases : []);
