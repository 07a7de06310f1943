/** What a job is about to do: read styles and sizes, or write to the page. */
type Turn = 'read' | 'write';

/** Starts by reading, and yields `'write'` or `'read'` before it goes over to the other. */
export type Work<Result = void> = Generator<Turn, Result, void>;

export type Job = () => Work;

interface Running {
  work: Work;
  /** Nothing once the job has ended. */
  wants: Turn | void;
}

const waiting = new Set<Job>();

/** One slider's fault, or that of a callback of its page, must not stop the others. */
export function reportingErrors<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    // The page sees it as an uncaught error. A test's DOM has no `reportError`.
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** All jobs read together and then write together, so a thousand cost no more layouts than one. */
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
  // jsdom draws no frames unless it is told to pretend.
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
