// Which of a person's changes a controlled slider's app has taken. Values are compared as text.
//
// A change is taken when `value` becomes the person's choice, however late. An app may also make
// something else of a choice, as a cap does. We know that such a value is its reply if it comes in the
// render that the move itself set off, at once or as a transition.

/** The number of the last move that has been rendered, by each of React's two kinds of update. */
export interface Rendered {
  urgent: number;
  transition: number;
}

interface Change {
  from: string;
  /** The choices before the last one. */
  earlier: string[];
  /** The person's last choice, and the number of that move. */
  choice: string;
  move: number;
  isFinished?: boolean;
  /** The kind of update in which the app has replied to a move of this change. */
  repliesIn?: keyof Rendered;
}

export function createChanges() {
  /** Oldest first. Only the last can be unfinished. */
  let waiting: Change[] = [];
  /** Every value that those changes went through, and which a late state may go through too. */
  const passed = new Set<string>();
  let hasBeenLate = false;
  let moves = 0;
  let value = '';
  let rendered: Rendered = { urgent: 0, transition: 0 };

  /** Gives the number of the move. */
  function choose(choice: string, wasBlank: boolean): number {
    if (!waiting[0]) passed.clear();
    passed.add(choice);
    const open = waiting.find(({ isFinished }) => !isFinished);
    waiting = waiting.filter((change) => change.isFinished && change.choice !== choice);
    open?.earlier.push(open.choice);
    waiting.push({ from: wasBlank ? '' : value, earlier: [], ...open, choice, move: ++moves });
    return moves;
  }

  /** Tells whether any change is waiting. */
  function finish(): boolean {
    for (const change of waiting) change.isFinished = true;
    return waiting.length > 0;
  }

  function noteRender(next: string, now: Rendered) {
    const latest = waiting.at(-1);
    if (latest && next !== value) {
      // React may put a late update for an earlier move into an urgent render.
      const isEarlier = hasBeenLate ? passed.has(next) : latest.earlier.includes(next);
      const isEcho = isEarlier && next !== latest.choice;
      if (now.transition !== rendered.transition) {
        waiting = [{ ...latest, repliesIn: 'transition' }];
      } else if (now.urgent !== rendered.urgent && !isEcho) {
        waiting = [{ ...latest, repliesIn: 'urgent' }];
      } else if (passed.has(next)) hasBeenLate = true;
      else {
        // The app has gone its own way, so it has refused what is finished.
        waiting = waiting.filter(({ isFinished }) => !isFinished);
      }
    }
    value = next;
    rendered = now;
  }

  const isTaken = ({ isFinished, choice, move, repliesIn }: Change) =>
    isFinished && (choice === value || (repliesIn && rendered[repliesIn] >= move));

  /** Ends the change that the app has taken, if any. Gives its values, if they are new. */
  function take(): number[] | undefined {
    const taken = waiting.find(isTaken);
    if (!taken) return undefined;
    const { from, choice, move } = taken;
    waiting = waiting.filter((change) => change.move > move);
    if (!waiting[0] && choice !== value) {
      // A throttled state looks like a capped one, until it catches up with the choice after all.
      waiting.push({ from, earlier: [], choice, move, isFinished: true });
      passed.clear();
      passed.add(choice);
    }
    for (const change of waiting) change.from = value;
    return value && value !== from ? value.split(',').map(Number) : undefined;
  }

  return { choose, finish, noteRender, take };
}
