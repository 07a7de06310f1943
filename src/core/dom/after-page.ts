import { builtIn } from './elements.js';

/**
 * Calls `act` when the browser's default action would run: after the page's last listener, even if
 * that stops propagation. Call this early in the capture phase.
 */
export function afterPage(event: Event, act: () => void) {
  if (event.cancelBubble) return act();
  const path = event.composedPath();
  const onEachTarget = (method: 'addEventListener' | 'removeEventListener') => {
    for (const target of path.map(builtIn)) {
      for (const capture of [true, false]) target[method](event.type, onPassing, capture);
    }
  };
  // A listener added now runs after each target's existing listeners.
  function onPassing(passing: Event) {
    const isAtEnd =
      event.eventPhase === event.BUBBLING_PHASE && event.currentTarget === path.at(-1);
    if (passing !== event || !(isAtEnd || event.cancelBubble)) return;
    onEachTarget('removeEventListener');
    act();
  }
  onEachTarget('addEventListener');
  // After `stopImmediatePropagation`, `act` never runs and the browser's default action applies.
  setTimeout(() => onEachTarget('removeEventListener'));
}
