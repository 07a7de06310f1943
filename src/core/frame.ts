import type { Job } from './types.js';

const waiting = new Set<Job>();

/** One slider's fault, or that of a callback of its page, must not stop the others. */
export function guarded<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    reportError(error);
  }
}

/** Jobs advance in lockstep, so a thousand of them cost no more layouts than one. */
export function runJobs() {
  while (waiting.size) {
    let running = [...waiting].map((job) => job());
    waiting.clear();
    while (running.length) running = running.filter((job) => guarded(() => !job.next().done));
  }
}

export function schedule(job: Job | undefined) {
  if (!job) return;
  if (!waiting.size) requestAnimationFrame(runJobs);
  waiting.add(job);
}
