import { type RefObject, useEffect, useLayoutEffect, useReducer, useRef } from 'react';
import { rangeInputs, findAll } from '../../core/feature.js';
import { optionalFeatures } from '../../features/all.js';
import { setAnswered } from '../../features/unanswered/answer.js';
import { enhance, type Options, use as enableFeatures } from '../../index.js';

// React 18 warns of a layout effect on the server.
const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

export function useLatest<Value>(value: Value) {
  const latest = useRef(value);
  useBeforePaint(() => {
    latest.current = value;
  });
  return latest;
}

export const inputsIn = (element: Element) => findAll<HTMLInputElement>(element, rangeInputs);

export const valuesIn = (element: Element) => inputsIn(element).map((input) => input.valueAsNumber);

/** Enhances the input, or those in the group, and keeps their options current with no remount. */
export function useEnhancer(
  host: RefObject<HTMLElement | null>,
  options: Options,
  thumbCount: number,
  onCommit: (values: number[]) => void,
) {
  const latestCommit = useLatest(onCommit);

  useBeforePaint(() => {
    enableFeatures(...optionalFeatures);
    for (const input of inputsIn(host.current!)) enhance(input, options);
    // Options are new objects on every render, so their content is compared.
  }, [JSON.stringify(options), options.renderMark, thumbCount]);

  useBeforePaint(() => {
    const element = host.current!;
    let isPending = false;
    // React's `onChange` is the `input` event. A push ends in several `change` events at once.
    const onChange = ({ target }: Event) => {
      if (isPending || !inputsIn(element).includes(target as HTMLInputElement)) return;
      isPending = true;
      queueMicrotask(() => {
        isPending = false;
        latestCommit.current(valuesIn(element));
      });
    };
    element.addEventListener('change', onChange);
    return () => {
      element.removeEventListener('change', onChange);
      const [first] = inputsIn(element);
      if (first) enhance(first).destroy();
    };
  }, []);
}

/**
 * A value of `null` is no answer, and the number that follows it is one. A number from the start is
 * only where the hidden thumb waits. Gives a function to call on each change.
 */
export function useAnswer(host: RefObject<HTMLElement | null>, isNull: boolean): () => void {
  const wasNull = useRef(false);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useBeforePaint(() => {
    if (!isNull && !wasNull.current) return;
    for (const input of inputsIn(host.current!)) setAnswered(input, !isNull);
    wasNull.current = isNull;
  });
  // If the app refuses the answer, nothing else would render and take it away.
  return () => isNull && renderAgain();
}
