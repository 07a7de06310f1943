// The release's promise, by comparison: two browsers visit the same page, one with the released build
// and one with the checkout's, and do the same things. All that the page can observe must agree.
import { expect, test } from 'vitest';
import { usePage } from '../browser/harness.js';
import { aim, perform } from './actions.js';
import { tagsFor } from './builds.js';
import { complaintsAbout } from './corrections.js';
import { differencesIn } from './differences.js';
import { candidate, intended, isUsualRun, release } from './sides.js';
import { arrive, visitsTo } from './visits.js';

/** Two builds would also agree on a broken page. Only an app is sure to use the script. */
async function expectWorking(page, isApp, action, box, { events }) {
  expect.soft(events.errors, `errors in the release after ${action.name}`).toEqual([]);
  if (action.on) expect.soft(box, `the target ${action.on}`).not.toBeNull();
  if (action.name !== 'open') return;
  const sliders = await page.boxes(isApp ? '[data-range-ready]' : '[type=range]');
  expect(sliders, 'sliders in the release').not.toEqual([]);
}

async function visit(builds, subject, { variant, steps }) {
  const inBoth = (work) => Promise.all(builds.map(work));
  await inBoth(async (build) =>
    arrive(build, subject.html, await tagsFor(subject, build.folder), variant),
  );
  const record = [];
  for (const action of [{ name: 'open' }, ...steps]) {
    const boxes = await inBoth(({ page }) => aim(page, action));
    const [model] = boxes;
    const readings = await inBoth(({ page }, side) =>
      perform(page, action, { box: boxes[side], model, isReact: subject.isReact }),
    );
    await expectWorking(builds[0].page, Boolean(subject.steps), action, model, readings[0]);
    record.push({ action, readings });
  }
  return differencesIn(record);
}

const storyOf = ({ variant, steps }) =>
  `Visit: ${steps.map(({ name }) => name).join(', ')}${variant ? `; ${JSON.stringify(variant)}` : ''}`;

/** Makes one test for each page. */
export function compare(subjects) {
  const builds = [
    { side: 'released', folder: release, page: usePage() },
    { side: 'candidate', folder: candidate, page: usePage({}) },
  ];
  test.each(subjects.map((subject) => [subject.name, subject]))('%s', async (name, subject) => {
    const visits = visitsTo(subject);
    const differences = [];
    for (const one of visits) differences.push(...(await visit(builds, subject, one)));
    const complaints = complaintsAbout(name, differences, intended, { isUsualRun });
    if (complaints.length) expect.fail([...visits.map(storyOf), ...complaints].join('\n'));
  });
}
