// Detects when the app's transition ends. React renders all transitions from one event together, so
// an empty one of ours ends at the same time.
import { startTransition, useEffect, useRef, useState } from 'react';

interface Transitions {
  started: number;
  ended: number;
  render?: (count: number) => void;
}

/** Renders nothing and has no layout effect, so that its update triggers no `<ViewTransition>`. */
function TransitionEnd({ transitions, onEnd }: { transitions: Transitions; onEnd(): void }) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    transitions.render = setCount;
    transitions.ended = count;
    onEnd();
  }, [count]);
  return null;
}

/** Call `watch` in an event. `isPending` is then true until React has rendered that event's transitions. */
export function useTransitions(onEnd: () => void) {
  const transitions = useRef<Transitions>({ started: 0, ended: 0 }).current;
  return {
    watch: () => startTransition(() => transitions.render?.(++transitions.started)),
    isPending: () => transitions.ended < transitions.started,
    node: <TransitionEnd transitions={transitions} onEnd={onEnd} />,
  };
}
