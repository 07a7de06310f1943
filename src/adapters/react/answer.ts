import { useReducer, useRef, useState } from 'react';
import { setAnswered } from '../../features/unanswered/answer.js';
import { type Host, inputsIn, useBeforePaint, valuesIn } from './hooks.js';
import type { PlainOptions } from './props.js';
import { useValueThroughReset } from './resets.js';

/**
 * Returns the `unanswered` option to render. `null` means unanswered, and a number after `null` is
 * an answer. A number that was there from the start only positions the hidden thumb.
 */
export function useQuestion(unanswered: PlainOptions['unanswered'], value: unknown) {
  const [wasNull, setWasNull] = useState(value === null);
  if (value === null && !wasNull) setWasNull(true);
  return (value === null || !wasNull) && (unanswered ?? false);
}

/**
 * Lets the app's state decide if a controlled slider is answered. Call the result on each change.
 */
export function useAnswer(host: Host, value: unknown): (input: HTMLInputElement) => void {
  const lastAnswer = useRef<string>(undefined);
  const answered = useRef(new Set<HTMLInputElement>()).current;
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  /** When the form was reset, if it was reset after the last answer. */
  const reset = useRef<'since the last render' | 'earlier'>(undefined);
  const current = [value as number].flat().join();
  const [first] = useState(current);
  const isHeld = () => lastAnswer.current === current;
  const restoreAnswer = () => answered.forEach((input) => setAnswered(input, true));

  useBeforePaint(() => {
    // An app that clears its state on reset may do so at once, or in a later render.
    const isCleared =
      reset.current === 'since the last render' || (reset.current && current === first);
    if (value !== null && isHeld()) restoreAnswer();
    else if (value === null || isCleared) {
      for (const input of inputsIn(host.current!)) setAnswered(input, false);
    }
    if (reset.current) reset.current = 'earlier';
  });

  // A form reset keeps the answer for as long as the app's state still has it.
  useValueThroughReset(host, value, () => {
    if (isHeld()) restoreAnswer();
    reset.current = 'since the last render';
    queueMicrotask(renderAgain);
  });

  return (input) => {
    answered.add(input);
    reset.current = undefined;
    if (value !== undefined) lastAnswer.current = valuesIn(host.current!).join();
    // If the app rejects the answer, nothing else would trigger the render that clears it.
    if (value === null) renderAgain();
  };
}
