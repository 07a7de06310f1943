import fc from 'fast-check';
import { inject } from 'vitest';
import { engine } from './harness.js';

/** Setting `RUNS` means that every case is wanted, in any engine. */
const runsAll = (engine === 'chromium' && !inject('hasOtherReactBuilds')) || 'RUNS' in process.env;

/**
 * The cases of a large generated suite to run in this engine: all of them in Chromium, and a seeded
 * share in other engines and in React's other builds. `salt` tells several calls in one file apart.
 */
export function sampled(cases, share, salt = 0) {
  if (runsAll) return cases;
  const count = Math.ceil(cases.length * share);
  const seed = Number(process.env.SEED ?? 2026) + engine.length + salt;
  return fc.sample(fc.subarray(cases, { minLength: count, maxLength: count }), {
    seed,
    numRuns: 1,
  })[0];
}
