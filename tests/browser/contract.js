// The test files that vitest.config.js calls the contract run once with each pair of files. A test may
// leave the small pair out only for a difference that the manual lists.
import { readFileSync } from 'node:fs';
import { isSmallPair } from './harness.js';

const section = (file, heading) =>
  readFileSync(`docs/${file}.md`, 'utf8').split(`\n## ${heading}\n`)[1].split('\n## ')[0];
const differences = section('start', 'Small or full') + section('edge-cases', 'The small pair');

/** Whether the pair under test has what the manual's list of differences describes in these words. */
export function has(words) {
  if (!differences.includes(words)) throw new Error(`The manual lists no difference "${words}"`);
  return !isSmallPair;
}

/** The cases for a table of tests, if the pair under test has that. */
export const ifItHas = (words, ...cases) => (has(words) ? cases : []);
