// Runs the release's own type tests, unchanged, in a package that has the candidate's exports and types.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { complaintsAbout } from './corrections.js';
import { candidate, intended, isUsualRun, release } from './sides.js';

// Older commits have the file among their unit tests.
const typeTests = ['shipped', 'unit']
  .map((folder) => `${release}/tests/${folder}/types.test.js`)
  .find(existsSync);

const config = {
  test: {
    reporters: ['json'],
    outputFile: 'results.json',
    // A failure's message is matched against the corrections, so it must be whole.
    chaiConfig: { truncateThreshold: 0 },
  },
};

async function resultsIn(cwd) {
  const vitest = resolve('node_modules/vitest/vitest.mjs');
  // It exits with an error if a test fails, which the results then tell.
  await new Promise((done) => execFile(process.execPath, [vitest, 'run'], { cwd }, done));
  return JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8')).testResults[0];
}

test("the release's type tests pass", async () => {
  const folder = mkdtempSync('.cache/released-types-');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const path of ['package.json', 'dist/types']) {
    cpSync(join(candidate, path), join(folder, path), { recursive: true });
  }
  cpSync(typeTests, join(folder, 'types.test.js'));
  writeFileSync(join(folder, 'vitest.config.js'), `export default ${JSON.stringify(config)}`);

  const { message, assertionResults } = await resultsIn(folder);
  expect(message, 'an error outside the tests').toBe('');
  expect(assertionResults).not.toEqual([]);
  const differences = assertionResults
    .filter(({ status }) => status !== 'passed')
    .map(({ title, status, failureMessages: [failure = status] }) => ({
      after: 'compile',
      fact: title,
      old: 'passed',
      new: failure.split(/\n\s+at /)[0],
    }));
  const complaints = complaintsAbout('types', differences, intended, { isUsualRun });
  if (complaints.length) expect.fail(complaints.join('\n'));
});
