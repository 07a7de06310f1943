import { builtIn } from './elements.js';

/**
 * Acts when the browser's default action would: after the page's last listener, wherever that
 * stops the event. Call it early in the capture phase.
 */
export function afterPage(event: Event, act: () => void) {
  if (event.cancelBubble) return act();
  const path = event.composedPath();
  const onEachTarget = (method: 'addEventListener' | 'removeEventListener') => {
    for (const target of path.map(builtIn)) {
      for (const capture of [true, false]) target[method](event.type, onPassing, capture);
    }
  };
  // A listener that is added now comes after those that each target has already.
  function onPassing(passing: Event) {
    const isAtEnd =
      event.eventPhase === event.BUBBLING_PHASE && event.currentTarget === path.at(-1);
    if (passing !== event || !(isAtEnd || event.cancelBubble)) return;
    onEachTarget('removeEventListener');
    act();
  }
  onEachTarget('addEventListener');
  // After `stopImmediatePropagation` our turn never comes, and the browser's own action stands.
  setTimeout(() => onEachTarget('removeEventListener'));
}
