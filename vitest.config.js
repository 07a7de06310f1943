import { defineConfig } from 'vitest/config';
import { engineOf, everyTest, filesFor, listed } from './tests/browser/files.js';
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
const drawn = listed(
  'core/gestures/keys-and-events',
  'features/curves/curves',
  'features/groups/groups',
  'features/scale/scale',
  'features/secondary/secondary',
  'features/snap/snapping',
  'features/tooltip/tooltip',
  'features/zones/zones',
  'styles/drawing',
  'styles/gradients',
  'styles/layouts/layouts',
);

/** What both scripts promise. These run with each pair of files; tests/browser/contract.js has the differences. */
const contract = listed(
  'core/gestures/browser-defaults',
  'core/gestures/interrupted',
  'core/gestures/keys-and-events',
  'core/gestures/screen-reader-steps.chromium',
  'core/gestures/swipes',
  'core/gestures/touch.chromium',
  'core/output/follow-thumb',
  'core/output/outputs',
  'core/page/dom-changes',
  'core/slider/bad-markup',
  'features/formats/value-text',
  'features/scale/scale',
  'features/snap/snapping',
  'styles/layouts/layouts',
  'styles/layouts/stacked',
);

/** These take longest, so `npm test` leaves them to `.ci/run`. */
const slow = listed(
  'adapters/react/react-commit',
  'adapters/react/react-journeys',
  'docs/examples',
  'features/secondary/secondary',
  'lite/lite-agrees',
  'product/feature-pairs',
  'product/host-pages',
  'product/journeys',
  'product/markup-script-react-agree',
  'product/package.chromium',
  'product/random-actions',
  'product/resources.chromium',
  'styles/css-resets',
  'styles/gradients',
);

/** These run again on the stylesheet as Vite's minifier leaves it. */
const afterVite = listed('features/secondary/secondary', 'styles/drawing', 'styles/gradients');

const olderOnly = everyTest.filter((name) => engineOf(name) === 'older');

/** For tests that need the whole of dist/. The others build only the files that they load. */
const wholeBuild = { globalSetup: 'tests/fresh-build.js' };

const project = (test) => ({ plugins: [builtImports], test });

const inEngine = (engine, name, include, { provide, ...more } = {}) =>
  project({ name, include, provide: { engine, ...provide }, isolate: false, ...patient, ...more });

function projectsOf(engine) {
  const files = (names) => filesFor(engine, names);
  return [
    inEngine(engine, engine, files(everyTest), { exclude: files(slow) }),
    inEngine(engine, `${engine}-small`, files(contract), { provide: { isSmallPair: true } }),
    inEngine(engine, `${engine}-slow`, files(slow)),
    inEngine(engine, `${engine}-site`, ['tests/browser/site/*.test.js'], {
      globalSetup: [wholeBuild.globalSetup, 'tests/browser/site/build.js'],
    }),
    inEngine(engine, `${engine}-after-vite`, files(afterVite), {
      provide: { isAfterVite: true },
    }),
  ];
}

const remote = remoteServer(process.env);

/** One worker has one session, and safaridriver takes no second one. */
const throughWebDriver = () =>
  inEngine(remote.engine, 'webdriver', filesFor(undefined, everyTest), {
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
      inEngine('chromium', 'chromium-react', ['tests/browser/adapters/react/*.test.js'], {
        exclude: filesFor('chromium', listed('adapters/react/react-journeys')),
        provide: { hasOtherReactBuilds: true },
      }),
      inEngine(process.env.ENGINE ?? 'chromium', 'release', ['tests/release/*.test.js'], {
        globalSetup: [wholeBuild.globalSetup, 'tests/release/sides.js'],
        testTimeout: 180_000,
      }),
      ...olderEngines.map((engine) =>
        inEngine(engine, engine, filesFor('older', [...drawn, ...olderOnly])),
      ),
      ...(remote ? [throughWebDriver()] : []),
    ],
  },
});
