import { defineConfig } from 'vitest/config';
import { engines } from './tests/drivers/installed.js';

const slow = {
  chaiConfig: { truncateThreshold: 300 },
  testTimeout: 60_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 5000 } },
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'unit',
          setupFiles: 'tests/unit/setup.js',
          include: ['tests/unit/*.test.js'],
          testTimeout: 30_000,
        },
      },
      ...engines.map((engine) => ({
        test: {
          name: engine,
          // What only one engine can emulate or report is in a folder of its name.
          include: ['tests/browser/*.test.js', `tests/browser/${engine}/*.test.js`],
          provide: { engine },
          ...slow,
        },
      })),
    ],
  },
});
