// The server's HTML is a working slider, but React neither reports nor keeps a move made before hydration.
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
  // In this order, no thumb is stopped by a neighbour that has yet to move out of its way.
  const inOrder = [
    ...moves.filter(({ from, to }) => to > from).reverse(),
    ...moves.filter(({ from, to }) => to < from),
  ];
  for (const { input, from } of inOrder) input.value = String(from);
  // By then the inputs are enhanced, and React is free to render for each event.
  queueMicrotask(() => {
    // If only the script could read the bounds, the move was on a scale that meant nothing.
    const meant = inOrder.filter(({ input, max }) => input.max === max);
    for (const { input, to } of meant) {
      writeNatively(input, to);
      emit({ input }, 'input');
    }
    // One thumb's `change` finishes the whole track.
    if (meant[0]) emit(meant[0], 'change');
  });
}

/** The enhancer would take text that was typed into a linked input, but tell nobody. */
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

/** Makes such a move again, with its events, once the app can hear it. Call it before `useEnhancer`. */
export function useEarlyMoves(host: Host) {
  const isServed = useRef(false);
  // React asks for the server's snapshot only on the server and while it hydrates.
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
