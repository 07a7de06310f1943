// The two builds that are compared. `RELEASE` and `CANDIDATE` name other commits than the usual ones.
import { builtCommit } from './commit.js';
import { corrections, released } from './released.js';

const { RELEASE, CANDIDATE, SEED, RUNS, ENGINE = 'chromium' } = process.env;

export const release = builtCommit(RELEASE ?? released);
export const candidate = CANDIDATE ? builtCommit(CANDIDATE) : '.';

/** The corrections are written for the released commit, the usual visits and Chromium. */
export const intended = RELEASE ? [] : corrections;
export const isUsualRun = !CANDIDATE && !SEED && !RUNS && ENGINE === 'chromium';

/** Vitest loads this file once before its workers start, so that no two of them build a commit. */
export function setup() {}
