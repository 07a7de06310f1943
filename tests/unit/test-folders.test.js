// A feature's browser tests are found by its name.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { engineOf, everyTest, filesFor, listed } from '../browser/files.js';

const features = readdirSync('src/features').filter((name) => !name.includes('.'));

test('tests/browser/features has a folder of tests for each feature, and no other', () => {
  const tested = everyTest
    .filter((name) => name.startsWith('features/'))
    .map((name) => name.split('/')[1]);
  expect([...new Set(tested)].toSorted()).toEqual(features.toSorted());
});

test('a list that names a missing test file is an error', () => {
  expect(listed('core/api')).toEqual(['core/api']);
  expect(() => listed('core/api', 'core/renamed')).toThrow(/: core\/renamed$/);
});

test("a file with an engine's suffix runs in that engine only", () => {
  const names = ['keys', 'touch.chromium'];
  expect(filesFor('firefox', names)).toEqual(['tests/browser/keys.test.js']);
  expect(filesFor('chromium', names)).toContain('tests/browser/touch.chromium.test.js');
  expect(() => engineOf('touch.chrome')).toThrow('No project runs touch.chrome.test.js');
});
