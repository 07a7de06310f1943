import { defineConfig } from 'vitest/config';
import { builtImports } from './tests/built.js';
import { engines, olderEngines } from './tests/drivers/installed.js';
import { remoteServer } from './tests/drivers/remote.js';
import { sources } from './tests/fresh-build.js';

const patient = {
  chaiConfig: { truncateThreshold: 300 },
  testTimeout: 60_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 5000 } },
};

/** The tests whose outcome depends on what an engine can draw and lay out. */
const drawn = '{drawing,groups,scale,snapping,curves,layouts,tooltip,gradients}';

/** What both scripts promise. These run with each pair of files; tests/browser/contract.js has the differences. */
const contract =
  '{snapping,text,bad-markup,interrupted,in-step,guards,layouts,scale,outputs,touch,swipes,phone-steps,following,stacked}';

/** These take longest, so `npm test` leaves them to `.ci/run`. */
const slow =
  '{pairs,four-ways,lite-agrees,random,package,journeys,react-journeys,react-commit,resets,examples,hosts,gradients,resources}';

/** For tests that need the whole of dist/. The others build only the files that they load. */
const wholeBuild = { globalSetup: 'tests/fresh-build.js' };

const project = (test) => ({ plugins: [builtImports], test });

const inEngine = (engine, name, include, { provide, ...more } = {}) =>
  project({ name, include, provide: { engine, ...provide }, isolate: false, ...patient, ...more });

function projectsOf(engine) {
  // What only one engine can emulate or report is in a folder of its name.
  const files = (names) => [
    `tests/browser/${names}.test.js`,
    `tests/browser/${engine}/${names}.test.js`,
  ];
  return [
    inEngine(engine, engine, files('*'), { exclude: files(slow) }),
    inEngine(engine, `${engine}-small`, files(contract), { provide: { isSmallPair: true } }),
    inEngine(engine, `${engine}-slow`, files(slow)),
    inEngine(engine, `${engine}-site`, ['tests/browser/site/*.test.js'], {
      globalSetup: [wholeBuild.globalSetup, 'tests/browser/site/build.js'],
    }),
    inEngine(engine, `${engine}-after-vite`, files('{drawing,gradients}'), {
      provide: { isAfterVite: true },
    }),
  ];
}

const remote = remoteServer(process.env);

/** One worker has one session, and safaridriver takes no second one. */
const throughWebDriver = () =>
  inEngine(remote.engine, 'webdriver', ['tests/browser/*.test.js'], {
    ...wholeBuild,
    provide: { remote },
    maxWorkers: 1,
    sequence: { groupOrder: 1 },
  });

export default defineConfig({
  test: {
    // A browser test spends much of its time waiting for frames.
    maxWorkers: 3,
    reporters: ['minimal'],
    // The tests load built files, so Vitest cannot tell that they depend on the sources.
    forceRerunTriggers: sources.flatMap((path) => [path, `${path}/**`]),
    projects: [
      project({
        name: 'unit',
        setupFiles: 'tests/unit/setup.js',
        include: ['tests/unit/*.test.js'],
        testTimeout: 30_000,
      }),
      {
        test: { name: 'shipped', include: ['tests/shipped/*.test.js'], ...patient, ...wholeBuild },
      },
      ...['jsdom', 'happy-dom'].map((environment) =>
        project({ name: environment, environment, include: ['tests/dom/*.test.js'] }),
      ),
      ...engines.flatMap(projectsOf),
      // The engines' own projects run only the development build of React 19.
      inEngine('chromium', 'chromium-react', ['tests/browser/react*.test.js'], {
        exclude: ['tests/browser/react-journeys.test.js'],
        provide: { hasOtherReactBuilds: true },
      }),
      inEngine(process.env.ENGINE ?? 'chromium', 'release', ['tests/release/*.test.js'], {
        globalSetup: [wholeBuild.globalSetup, 'tests/release/sides.js'],
        testTimeout: 180_000,
      }),
      ...olderEngines.map((engine) =>
        inEngine(engine, engine, [
          `tests/browser/${drawn}.test.js`,
          'tests/browser/older/*.test.js',
        ]),
      ),
      ...(remote ? [throughWebDriver()] : []),
    ],
  },
});
