// When to commit a controlled slider's change, for an app that listens to each move. After the release:
//
// 1. If `value` is the person's choice, commit it, however late.
// 2. If the app replied at once or in a transition, commit what it made of the choice.
// 3. If a late `value` has moved toward the choice within a second, commit it once it has settled.
//
// After 2 or 3, a second commit can come only within that second.

/** When a new `value` came, counted from the person's last move. */
export type Timing = 'at once' | 'in a transition' | 'late';

/** How long after a release, in milliseconds, a new `value` is taken as the reply to it. */
export const replyTime = 1000;

/** How much longer than its slowest reply so far we wait for the app's last one. */
const margin = 400;

/** Values are compared as text, such as "20,80". An empty text is no answer. */
interface Change {
  /** The value before the change, or the last one that was committed. */
  from: string;
  /** The person's latest choice, and all of their choices in order. */
  choice: string;
  choices: Set<string>;
  firstMoveAt: number;
  lastMoveAt: number;
  releasedAt?: number;
  timings: Set<Timing>;
  /** The longest that the app has taken to reply to a move. */
  delay: number;
  /** Whether `value` may be committed though it is not the choice. */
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
  /** The choice at each release that `value` has yet to reach, oldest first. */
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
    // A gesture that follows at once continues the change, whose late values are still to come.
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
    // React may render a late update for an earlier move together with this move.
    const isForEarlierMove = value !== choice && (choices.has(value) || timings.has('late'));
    timings.add(isForEarlierMove ? 'late' : timing);

    const isDirect = timing !== 'late' && isPrompt(change) && !change.hasCommitted;
    const isInTime = timing !== 'late' || !isOverdue(change);
    // A player's clock goes on while its thumb is held, which does not take back its reply.
    const isHeld =
      change.releasedAt === undefined && timings.has('at once') && Boolean(change.hasReply);
    change.hasReply = isDirect || isHeld || (isInTime && hasMovedTowardChoice(change, value));
    // A direct reply is to this gesture, whatever an earlier one has chosen.
    if (isDirect && change.releasedAt === undefined) awaited = [];
    // The app has set a value of its own, so it has refused what is finished.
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
    // An effect that has corrected the state for an earlier move may be about to do so again.
    if (isInTransition && timings.has('at once') && timings.size > 1) return;

    if (awaited.includes(value)) {
      awaited = awaited.slice(awaited.indexOf(value) + 1);
      if (value === current.choice) forget();
      return commit(current);
    }
    if (current.releasedAt === undefined || !current.hasReply) return;
    if (isInTransition && timings.has('in a transition')) return;
    if (isPrompt(current) && !current.hasCommitted) return commitReply(current);
    // Until then, this may be the reply to an earlier move of the drag.
    const settledAt = current.lastMoveAt + current.delay + margin;
    const latest = current.hasCommitted ? current.releasedAt + replyTime : Infinity;
    timer = setTimeout(() => commitReply(current), Math.min(settledAt, latest) - performance.now());
  }

  return { noteMove, noteRelease, noteValue, commitIfDue, stopWaiting, forget };
}
