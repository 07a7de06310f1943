// Server-rendered HTML is a working slider, but React ignores a move made before hydration. This
// file undoes such a move and replays it with its events.
import { useRef, useSyncExternalStore } from 'react';
import { companionsOf, emit, writeNatively } from '../../core/feature.js';
import { markupValueOf } from '../../shared/early.js';
import { type Host, inputsIn, useBeforePaint } from './hooks.js';

const subscribeToNothing = () => () => {};

function takeBackAndRepeat(inputs: HTMLInputElement[]) {
  const moves = inputs.map((input) => ({
    input,
    max: input.max,
    from: markupValueOf(input),
    to: input.valueAsNumber,
  }));
  // In this order, no thumb is blocked by a neighbour that has not moved yet.
  const inOrder = [
    ...moves.filter(({ from, to }) => to > from).reverse(),
    ...moves.filter(({ from, to }) => to < from),
  ];
  for (const { input, from } of inOrder) input.value = String(from);
  // By the microtask the inputs are enhanced, and React can render after each event.
  queueMicrotask(() => {
    // Skip inputs whose bounds we rewrote, such as dates: the user moved those on a 0 to 100 scale.
    const meant = inOrder.filter(({ input, max }) => input.max === max);
    for (const { input, to } of meant) {
      writeNatively(input, to);
      emit({ input }, 'input');
    }
    // One `change` event commits the whole track.
    const [first] = meant;
    if (first) emit(first, 'change');
  });
}

/** Detent would accept text typed into a linked input before hydration, but dispatch no event. */
function takeBackAndRetype(field: HTMLInputElement) {
  const { value: text, defaultValue } = field;
  if (text === defaultValue) return;
  field.value = defaultValue;
  queueMicrotask(() => {
    writeNatively(field, text);
    emit({ input: field }, 'input');
    if (!field.matches(':focus')) emit({ input: field }, 'change');
  });
}

/**
 * Replays moves made before hydration, once the app's handlers exist. Call before `useEnhancer`.
 */
export function useEarlyMoves(host: Host) {
  const isServed = useRef(false);
  // React calls the third function only on the server and during hydration.
  useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => (isServed.current = true),
  );
  useBeforePaint(() => {
    if (!isServed.current) return;
    isServed.current = false;
    const inputs = inputsIn(host.current!);
    takeBackAndRepeat(inputs);
    for (const input of inputs) {
      companionsOf<HTMLInputElement>(input, 'input').forEach(takeBackAndRetype);
    }
  }, []);
}
