// Decides when to call `onValueCommit` for a controlled slider whose app handles every move. The
// app's "reply" is the new `value` that it renders, which may be corrected or delayed. After
// release:
//
// 1. If `value` is what the user chose, commit it, however late it arrives.
// 2. If the app replied at once or in a transition, commit its corrected value.
// 3. If a late `value` moves towards the user's choice within a second, commit it once it settles.
//
// After 2 or 3, a second commit can only happen within that second.

/** When a new `value` arrived, relative to the user's last move. */
export type Timing = 'at once' | 'in a transition' | 'late';

/** In milliseconds: for how long after release a new `value` counts as the app's reply. */
export const replyTime = 1000;

/** In milliseconds: we wait this much longer than the app's slowest reply so far for its last. */
const margin = 400;

/** Values are compared as strings, such as "20,80". An empty string means unanswered. */
interface Change {
  /** The value before the change, or the last one that was committed. */
  from: string;
  /** The user's latest choice, and all their choices in order. */
  choice: string;
  choices: Set<string>;
  firstMoveAt: number;
  lastMoveAt: number;
  releasedAt?: number;
  timings: Set<Timing>;
  /** The longest that the app has taken to reply to a move. */
  delay: number;
  /** Whether `value` can be committed even though it differs from the user's choice. */
  hasReply?: boolean;
  hasCommitted?: boolean;
}

export const numbersIn = (text: string) => (text ? text.split(',').map(Number) : []);

const isPrompt = ({ timings }: Change) => timings.has('at once') || !timings.has('late');

const isOverdue = ({ releasedAt = Infinity }: Change) => performance.now() > releasedAt + replyTime;

function hasMovedTowardChoice({ from, choice }: Change, value: string): boolean {
  if (!from) return true;
  const [chosen, reached] = [numbersIn(choice), numbersIn(value)];
  return numbersIn(from).some(
    (start, thumb) => (chosen[thumb]! - start) * (reached[thumb]! - start) > 0,
  );
}

export function createChanges(onCommit: (values: number[]) => void) {
  let value = '';
  let change: Change | undefined;
  /** The choices at earlier releases that `value` has not reached yet, oldest first. */
  let awaited: string[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const stopWaiting = () => clearTimeout(timer);

  function forget() {
    stopWaiting();
    change = undefined;
    awaited = [];
  }

  function noteMove(choice: string, wasBlank: boolean) {
    const now = performance.now();
    stopWaiting();
    if (change?.hasCommitted) forget();
    // A gesture soon after the last continues the same change, as late values may still arrive.
    if (!change || (isOverdue(change) && !change.hasReply)) {
      change = {
        from: wasBlank ? '' : value,
        choice,
        choices: new Set(),
        firstMoveAt: now,
        lastMoveAt: now,
        timings: new Set(),
        delay: 0,
      };
    }
    Object.assign(change, { choice, lastMoveAt: now, releasedAt: undefined });
    change.choices.add(choice);
    awaited = awaited.filter((earlier) => earlier !== choice);
  }

  /** Returns false if no move is waiting for the app. */
  function noteRelease(): boolean {
    if (change && change.releasedAt === undefined) {
      change.releasedAt = performance.now();
      awaited.push(change.choice);
    }
    return change !== undefined;
  }

  function noteValue(next: string, timing: Timing) {
    if (next === value) return;
    value = next;
    if (!change) return;
    if (change.hasCommitted && isOverdue(change)) return forget();

    const { choice, choices, timings } = change;
    const [firstChoice] = choices;
    const movedAt = !timings.size && value === firstChoice ? change.firstMoveAt : change.lastMoveAt;
    change.delay = Math.max(change.delay, performance.now() - movedAt);
    // React may batch a late update for an earlier move into the same render as this move.
    const isForEarlierMove = value !== choice && (choices.has(value) || timings.has('late'));
    timings.add(isForEarlierMove ? 'late' : timing);

    const isDirect = timing !== 'late' && isPrompt(change) && !change.hasCommitted;
    const isInTime = timing !== 'late' || !isOverdue(change);
    // A player's clock keeps running while the thumb is held. That does not cancel its reply.
    const isHeld =
      change.releasedAt === undefined && timings.has('at once') && Boolean(change.hasReply);
    change.hasReply = isDirect || isHeld || (isInTime && hasMovedTowardChoice(change, value));
    // An immediate reply belongs to this gesture, even if an earlier one chose the same value.
    if (isDirect && change.releasedAt === undefined) awaited = [];
    // The app set an unrelated value after release, so it has rejected the change.
    const isUnrelated = !change.hasReply && !choices.has(value) && !awaited.includes(value);
    if (isUnrelated && change.releasedAt !== undefined) forget();
  }

  function commit(committed: Change) {
    const isNew = value && value !== committed.from;
    committed.from = value;
    committed.hasReply = false;
    if (isNew) onCommit(numbersIn(value));
  }

  function commitReply(committed: Change) {
    awaited = [committed.choice];
    committed.hasCommitted = true;
    commit(committed);
  }

  /** `isInTransition` is true while React may still be rendering a transition for the last move. */
  function commitIfDue(isInTransition: boolean) {
    stopWaiting();
    const current = change;
    if (!current) return;
    const { timings } = current;
    // An effect corrected the state after an earlier move, and may be about to do so again.
    if (isInTransition && timings.has('at once') && timings.size > 1) return;

    if (awaited.includes(value)) {
      awaited = awaited.slice(awaited.indexOf(value) + 1);
      if (value === current.choice) forget();
      return commit(current);
    }
    if (current.releasedAt === undefined || !current.hasReply) return;
    if (isInTransition && timings.has('in a transition')) return;
    if (isPrompt(current) && !current.hasCommitted) return commitReply(current);
    // Wait, because until `settledAt` this may be the reply to an earlier move in the drag.
    const settledAt = current.lastMoveAt + current.delay + margin;
    const latest = current.hasCommitted ? current.releasedAt + replyTime : Infinity;
    timer = setTimeout(() => commitReply(current), Math.min(settledAt, latest) - performance.now());
  }

  return { noteMove, noteRelease, noteValue, commitIfDue, stopWaiting, forget };
}
