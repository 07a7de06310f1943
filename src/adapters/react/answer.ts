import { useReducer, useRef, useState } from 'react';
import { listen, type Steps, undoAll } from '../../core/feature.js';
import { setAnswered } from '../../features/unanswered/answer.js';
import { type Host, inputsIn, useBeforePaint, valuesIn } from './hooks.js';
import type { PlainOptions } from './props.js';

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
  const isControlled = value !== undefined;

  useBeforePaint(() => {
    if (value !== null && lastAnswer.current !== [value as number].flat().join()) return;
    const inputs = value === null ? inputsIn(host.current!) : answered;
    for (const input of inputs) setAnswered(input, value !== null);
  });

  // React resets a form after its action, though the app may still hold the answer.
  useBeforePaint(() => {
    const { form } = host.current!;
    const listeners: Steps = [];
    if (form && isControlled) listen(listeners, form, 'reset', () => queueMicrotask(renderAgain));
    return () => undoAll(listeners);
  }, [isControlled]);

  return (input) => {
    answered.add(input);
    if (isControlled) lastAnswer.current = valuesIn(host.current!).join();
    // If the app refuses the answer, nothing else would render and take it away.
    if (value === null) renderAgain();
  };
}
