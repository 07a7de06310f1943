// The release's promise, by comparison: two browsers visit the same page, one with the released build
// and one with the checkout's, and do the same things. All that the page can observe must agree.
// `SEED` and `RUNS` vary the visits. `RELEASE` and `CANDIDATE` name other commits to compare.
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { usePage } from '../browser/harness.js';
import { actions, perform } from './actions.js';
import { builtCommit } from './commit.js';
import { pagesOf, serveBuild } from './pages.js';
import { corrections, released } from './released.js';
import { arrive, visits, wordsFor } from './visits.js';

const { RELEASE, CANDIDATE, SEED = 2026, RUNS = 1 } = process.env;
const release = builtCommit(RELEASE ?? released);
const builds = [
  { side: 'released', folder: release, page: usePage() },
  { side: 'candidate', folder: CANDIDATE && builtCommit(CANDIDATE), page: usePage({}) },
];
const intended = RELEASE ? [] : corrections;

beforeAll(async () => {
  for (const build of builds)
    Object.assign(build, await serveBuild(build.side, build.folder, release));
});

const inBoth = (work) => Promise.all(builds.map(work));

/** Runs in the page. */
function optionsInUse() {
  const names = $$('*').flatMap((element) => element.getAttributeNames());
  const options = names.flatMap((name) => /^data-range-(?!ready)(.*)/.exec(name)?.[1] ?? []);
  return [...new Set(options)].sort().join(' ');
}

const sequences = fc.tuple(visits, fc.array(actions, { minLength: 10, maxLength: 10 }));
const runs = pagesOf(release).flatMap((subject, index) =>
  fc
    .sample(sequences, {
      seed: Number(SEED) + 1000 * index,
      // A page that stands for all of React's is worth more visits.
      numRuns: RUNS * (subject.isReact ? 3 : 1),
      unbiased: true,
    })
    .map((sequence, run) => [subject.name, run, subject, ...sequence]),
);

test.each(runs)('%s, visit %i', async (name, _, subject, visit, steps) => {
  await inBoth((build) => arrive(build, subject, visit));
  const options = await builds[0].page.run(optionsInUse);
  const story = [];
  for (const action of [{ name: visit.isByLink ? 'link' : 'open' }, ...steps]) {
    story.push(action);
    const context = `${name}; ${options}; ${wordsFor(visit)}; ${story.map((one) => one.name).join(' ')}`;
    const facts = await inBoth(({ page }) => perform(page, action, subject));
    const [before, after] = facts.map((lines) =>
      lines.filter((fact) => !intended.some(([pattern]) => pattern.test(`${context}: ${fact}`))),
    );
    const details = [visit, action].map((one) => JSON.stringify(one));
    expect(after, [context, ...details].join('\n')).toEqual(before);
    // Once a correction has led to another value, the rest of the visit cannot be compared.
    const [held, heldNow] = facts.map((lines) =>
      lines.filter((fact) => /^(value|spoken|form)/.test(fact)),
    );
    if (held.join() !== heldNow.join()) return;
  }
});
