// React's `onChange` is really the `input` event. A commit is our equivalent of the native `change`
// event, called once for all thumbs.
import { useReducer, useRef, useState } from 'react';
import { type Enhanced, sliderKey } from '../../core/feature.js';
import { onFinish } from '../finish.js';
import { createAncestors } from './ancestors.js';
import { createChanges } from './changes.js';
import type { Draft } from './draft.js';
import { type Host, useBeforePaint, useLatest, valuesIn } from './hooks.js';
import { useTransitions } from './transitions.js';

interface Given {
  /** The app's `value` prop, even while a draft is shown instead. */
  value: unknown;
  draft: Draft;
  handlesMoves: boolean;
  onCommit: ((values: number[]) => void) | undefined;
}

/** Call `noteMove` on each move, before the app's handlers, and render `node`. */
export function useCommit(host: Host, { value, draft, handlesMoves, onCommit }: Given) {
  const latestCommit = useLatest(onCommit);
  const commit = (values: number[]) => latestCommit.current?.(values);
  const [changes] = useState(() => createChanges(commit));
  const [ancestors] = useState(createAncestors);
  const transitions = useTransitions(commitIfDue);
  const [lastMove, setLastMove] = useState<{ choice: string }>();
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const valueText = [value as number].flat().join();
  const rendered = useRef({ lastMove, value: valueText, shown: [] as number[] }).current;

  function commitIfDue() {
    changes.commitIfDue(transitions.isPending());
  }

  useBeforePaint(() => {
    if (value === undefined) return;
    const isWithMove = lastMove !== rendered.lastMove;
    rendered.shown = value === null ? [] : valuesIn(host.current!);

    if (valueText !== rendered.value) {
      rendered.value = valueText;
      ancestors.noteValue({
        isWithMove: isWithMove && !draft.awaitsValue(),
        isChoice: valueText === lastMove?.choice,
      });
      draft.noteValue(valueText);
      // Dropping the draft causes a render that shows `value`. That render counts as the move's.
      if (draft.isShown() && isWithMove && ancestors.handleMoves()) return draft.drop();
    }
    rendered.lastMove = lastMove;
    if (draft.isShown()) return;

    const unlessAtOnce = transitions.isPending() ? 'in a transition' : 'late';
    changes.noteValue(rendered.shown.join(), isWithMove ? 'at once' : unlessAtOnce);
    commitIfDue();
  });

  useBeforePaint(() => {
    function finish(values?: number[]) {
      if (draft.isShown()) {
        changes.forget();
        draft.finish(values, commit);
      } else if (changes.noteRelease()) {
        // Flush any state that an effect has just set, so that later `change` listeners see it.
        if (transitions.isPending()) renderAgain();
        commitIfDue();
      } else if (values) commit(values);
    }
    const stop = onFinish(host.current!, finish, finish);
    return () => {
      stop();
      changes.stopWaiting();
      draft.sendHeld();
    };
  }, []);

  function noteMove(input: Enhanced) {
    if (value === undefined) return;
    const values = valuesIn(host.current!);
    // This render also resets all thumbs together. Otherwise a pushed thumb would report a mix of
    // old and new values.
    setLastMove({ choice: values.join() });
    // Without a commit handler there is no draft, so the thumb stays at `value`.
    if (!onCommit) return;
    changes.noteMove(values.join(), Number.isNaN(input[sliderKey]?.startValue));
    if (handlesMoves || ancestors.handleMoves()) transitions.watch();
    else draft.noteMove(values, rendered.shown);
  }

  return { noteMove, node: transitions.node };
}
