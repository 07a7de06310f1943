import { useReducer, useRef, useState } from 'react';
import { setAnswered } from '../../features/unanswered/answer.js';
import { type Host, inputsIn, useBeforePaint, valuesIn } from './hooks.js';
import type { PlainOptions } from './props.js';
import { useValueThroughReset } from './resets.js';

/**
 * The `unanswered` option to render. A value of `null` is no answer, and the number that follows it is
 * one. A number from the start is only where the hidden thumb waits.
 */
export function useQuestion(unanswered: PlainOptions['unanswered'], value: unknown) {
  const [wasNull, setWasNull] = useState(value === null);
  if (value === null && !wasNull) setWasNull(true);
  return (value === null || !wasNull) && (unanswered ?? false);
}

/** Gives the app the last word on a controlled slider's answer. Call the result on each change. */
export function useAnswer(host: Host, value: unknown): (input: HTMLInputElement) => void {
  const lastAnswer = useRef<string>(undefined);
  const answered = useRef(new Set<HTMLInputElement>()).current;
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  /** When the form was reset, if that was after the last answer. */
  const reset = useRef<'since the last render' | 'earlier'>(undefined);
  const current = [value as number].flat().join();
  const [first] = useState(current);
  const isHeld = () => lastAnswer.current === current;
  const restoreAnswer = () => answered.forEach((input) => setAnswered(input, true));

  useBeforePaint(() => {
    // An app that clears its state on a reset may do so at once, or in a later render.
    const isCleared =
      reset.current === 'since the last render' || (reset.current && current === first);
    if (value !== null && isHeld()) restoreAnswer();
    else if (value === null || isCleared) {
      for (const input of inputsIn(host.current!)) setAnswered(input, false);
    }
    reset.current &&= 'earlier';
  });

  // The answer outlasts a reset while the state holds it.
  useValueThroughReset(host, value, () => {
    if (isHeld()) restoreAnswer();
    reset.current = 'since the last render';
    queueMicrotask(renderAgain);
  });

  return (input) => {
    answered.add(input);
    reset.current = undefined;
    if (value !== undefined) lastAnswer.current = valuesIn(host.current!).join();
    // If the app refuses the answer, nothing else would render and take it away.
    if (value === null) renderAgain();
  };
}
