import { defineConfig } from 'vitest/config';
import { engines, olderEngines } from './tests/drivers/installed.js';
import { remoteServer } from './tests/drivers/remote.js';
import { sources } from './tests/fresh-build.js';

const slow = {
  chaiConfig: { truncateThreshold: 300 },
  testTimeout: 60_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 5000 } },
};

/** The tests whose outcome depends on what an engine can draw and lay out. */
const drawn = '{drawing,groups,scale,snapping,curves,layouts,tooltip,gradients}';

const inEngine = (engine, include, name = engine, provide = {}) => ({
  test: { name, include, provide: { engine, ...provide }, isolate: false, ...slow },
});

const remote = remoteServer(process.env);

/** One worker has one session, and safaridriver takes no second one. */
function throughWebDriver() {
  const { test } = inEngine(remote.engine, ['tests/browser/*.test.js'], 'webdriver', { remote });
  return { test: { ...test, maxWorkers: 1, sequence: { groupOrder: 1 } } };
}

export default defineConfig({
  test: {
    // A browser test spends much of its time waiting for frames.
    maxWorkers: 3,
    reporters: ['minimal'],
    globalSetup: 'tests/fresh-build.js',
    // The tests load dist/, so Vitest cannot tell that they depend on its sources.
    forceRerunTriggers: sources.flatMap((path) => [path, `${path}/**`]),
    projects: [
      {
        test: {
          name: 'unit',
          setupFiles: 'tests/unit/setup.js',
          include: ['tests/unit/*.test.js'],
          testTimeout: 30_000,
        },
      },
      ...['jsdom', 'happy-dom'].map((environment) => ({
        test: { name: environment, environment, include: ['tests/dom/*.test.js'] },
      })),
      ...engines.flatMap((engine) => [
        // What only one engine can emulate or report is in a folder of its name.
        inEngine(engine, ['tests/browser/*.test.js', `tests/browser/${engine}/*.test.js`]),
        inEngine(engine, ['tests/browser/{drawing,gradients}.test.js'], `${engine}-after-vite`, {
          isAfterVite: true,
        }),
      ]),
      ...olderEngines.map((engine) =>
        inEngine(engine, [`tests/browser/${drawn}.test.js`, 'tests/browser/older/*.test.js']),
      ),
      ...(remote ? [throughWebDriver()] : []),
    ],
  },
});
