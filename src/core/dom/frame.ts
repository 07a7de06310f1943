/** Work for the next frame: it reads layout, yields, writes, yields, reads again, and so on. */
export type Job = () => Generator<void, void>;

const waiting = new Set<Job>();

/** One slider's fault, or that of a callback of its page, must not stop the others. */
export function guarded<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    // The page sees it as an uncaught error. A test's DOM has no `reportError`.
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** Jobs advance in lockstep, so a thousand of them cost no more layouts than one. */
export function runTogether(jobs: Iterable<Job>) {
  let running = [...jobs].map((job) => job());
  while (running.length) running = running.filter((job) => guarded(() => !job.next().done));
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
    yield;
    work();
  };
}
