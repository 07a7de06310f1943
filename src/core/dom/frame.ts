/** What a job is about to do: read styles and sizes, or write to the page. */
type Turn = 'read' | 'write';

/**
 * A generator that starts by reading. It yields `'write'` before it writes, and `'read'` before it
 * reads again.
 */
export type Work<Result = void> = Generator<Turn, Result, void>;

export type Job = () => Work;

interface Running {
  work: Work;
  /** `undefined` once the job has ended. */
  wants: Turn | void;
}

const waiting = new Set<Job>();

/** An error in one slider, or in a page's callback, must not stop the other sliders. */
export function reportingErrors<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    // Rethrow it as an uncaught error. jsdom has no `reportError`.
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** Batches the jobs' reads and writes, so that a thousand jobs force no more layouts than one. */
export function runTogether(jobs: Iterable<Job>) {
  let running = [...jobs].map((job): Running => ({ work: job(), wants: 'read' }));
  for (let turn: Turn = 'read'; running.length; turn = turn === 'read' ? 'write' : 'read') {
    for (const job of running) {
      while (job.wants === turn) job.wants = reportingErrors(() => job.work.next().value);
    }
    running = running.filter(({ wants }) => wants);
  }
}

function runWaiting() {
  while (waiting.size) {
    const jobs = [...waiting];
    waiting.clear();
    runTogether(jobs);
  }
}

export function schedule(job: Job) {
  // jsdom has no `requestAnimationFrame` without `pretendToBeVisual`.
  if (!waiting.size) (globalThis.requestAnimationFrame ?? setTimeout)(runWaiting);
  waiting.add(job);
}

/** A job that only writes. */
export function writing(work: () => void): Job {
  return function* () {
    yield 'write';
    work();
  };
}
