// React's `onChange` is the `input` event. A commit stands for the `change` event, once for all thumbs.
import { startTransition, useState } from 'react';
import { builtIn, type Enhanced, sliderKey } from '../../core/feature.js';
import { onFinish } from '../finish.js';
import { createChanges } from './changes.js';
import { type Host, inputsIn, useBeforePaint, useLatest, valuesIn } from './hooks.js';

/** The values that are shown in place of `value`, while an app that hears only commits knows nothing yet. */
export function useDraft(host: Host) {
  const [draft, setDraft] = useState<number[]>();
  useBeforePaint(() => {
    const form = draft && inputsIn(host.current!)[0]?.form;
    if (!form) return;
    // A reset drops unfinished typing, so no commit would come to end the draft.
    const drop = () => setDraft(undefined);
    builtIn(form).addEventListener('reset', drop);
    return () => builtIn(form).removeEventListener('reset', drop);
  }, [draft]);
  return [draft, setDraft] as const;
}

interface Given {
  value: unknown;
  hearsMoves: boolean;
  onCommit: ((values: number[]) => void) | undefined;
  setDraft(values: number[] | undefined): void;
}

/** Call the result on each move, before the app hears of it. */
export function useCommit(host: Host, { value, hearsMoves, onCommit, setDraft }: Given) {
  const latestCommit = useLatest(onCommit);
  const [changes] = useState(createChanges);
  const [urgent, setUrgent] = useState(0);
  const [transition, setTransition] = useState(0);

  useBeforePaint(() => {
    if (value === undefined) return;
    const shown = value === null ? '' : valuesIn(host.current!).join();
    changes.noteRender(shown, { urgent, transition });
    const taken = changes.take();
    if (taken) onCommit?.(taken);
  });

  useBeforePaint(() => {
    function finish(values?: number[]) {
      // Where no change waits for the app, the inputs' own values stand.
      const taken = changes.finish() ? changes.take() : values;
      setDraft(undefined);
      if (taken) latestCommit.current?.(taken);
    }
    return onFinish(host.current!, finish, finish);
  }, []);

  return (input: Enhanced) => {
    if (value === undefined) return;
    const values = valuesIn(host.current!);
    if (!hearsMoves) return onCommit && setDraft(values);
    const move = changes.choose(values.join(), Number.isNaN(input[sliderKey]?.startValue));
    // This render also takes all thumbs back together, or a pushed one would report half a choice.
    setUrgent(move);
    // React renders all the transitions of one event together, so this one ends with the app's.
    if (onCommit) startTransition(() => setTransition(move));
  };
}
