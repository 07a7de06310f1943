// An app that handles only `onValueCommit` does not update `value` during a drag, so we render a
// draft value until the commit.
import { useState } from 'react';
import { builtIn } from '../../core/feature.js';
import { numbersIn, replyTime } from './changes.js';
import { type Host, inputsIn, useBeforePaint, valuesIn } from './hooks.js';

/** The values of the thumbs that the user has moved. The rest are undefined, and follow `value`. */
type Moved = (number | undefined)[];

export type Draft = ReturnType<typeof createDraft>;

function createDraft(host: Host, render: (moved: Moved | undefined) => void) {
  let moved: Moved | undefined;
  /**
   * Committed values that `value` has not caught up with, oldest first, and when the last was sent.
   */
  let sent: string[] = [];
  let sentAt = 0;
  /** The commit callback of a finished draft, while it waits for `value` to catch up. */
  let held: ((values: number[]) => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function drop() {
    clearTimeout(timer);
    timer = undefined;
    moved = undefined;
    held = undefined;
    render(undefined);
  }

  function send(values: number[], onCommit: (values: number[]) => void) {
    drop();
    sent.push(values.join());
    sentAt = performance.now();
    onCommit(values);
  }

  function sendHeld() {
    if (held) send(valuesIn(host.current!), held);
  }

  /** Whether a thumb that this gesture did not move is still behind its last committed value. */
  function isOtherThumbLate(values: number[]) {
    const last = numbersIn(sent.at(-1) ?? '');
    return last.some((value, thumb) => moved?.[thumb] === undefined && value !== values[thumb]);
  }

  function noteMove(values: number[], before: number[]) {
    clearTimeout(timer);
    timer = undefined;
    moved = values.map((value, thumb) =>
      moved?.[thumb] === undefined && value === before[thumb] ? undefined : value,
    );
    render(moved);
  }

  /** `values` is undefined if the gesture ended where it began. */
  function finish(values: number[] | undefined, onCommit: (values: number[]) => void) {
    const chosen = values ?? (held && valuesIn(host.current!));
    if (!chosen) return drop();
    const timeLeft = sentAt + replyTime - performance.now();
    if (timeLeft <= 0 || !isOtherThumbLate(chosen)) return send(chosen, onCommit);
    // Committing now would send that thumb's old value, so wait.
    held = onCommit;
    clearTimeout(timer);
    timer = setTimeout(sendHeld, timeLeft);
  }

  /** Call this when `value` changes. A value that we never committed supersedes all that we did. */
  function noteValue(value: string) {
    sent = sent.includes(value) ? sent.slice(sent.indexOf(value) + 1) : [];
    if (timer !== undefined && !isOtherThumbLate(valuesIn(host.current!))) sendHeld();
  }

  const isShown = () => moved !== undefined;
  const awaitsValue = () => sent.length > 0;
  return { noteMove, noteValue, finish, drop, sendHeld, isShown, awaitsValue };
}

/** Returns the value to render, which is the draft's or else `value`, and the draft itself. */
export function useDraft(host: Host, value: unknown) {
  const [moved, setMoved] = useState<Moved>();
  const [draft] = useState(() => createDraft(host, setMoved));
  useBeforePaint(() => {
    const form = moved && inputsIn(host.current!)[0]?.form;
    if (!form) return;
    // A form reset discards unfinished typing without a commit, so the draft must be dropped here.
    builtIn(form).addEventListener('reset', draft.drop);
    return () => builtIn(form).removeEventListener('reset', draft.drop);
  }, [moved]);
  const shown = moved?.map((own, thumb) => own ?? [value].flat()[thumb] ?? '');
  return [shown ?? value, draft] as const;
}
