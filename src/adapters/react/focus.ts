// To a form library, a range input and its text input are one control.
import type { FocusEvent, FocusEventHandler } from 'react';
import { isBoxFor } from './hooks.js';

type Focus = FocusEvent<HTMLInputElement>;

/** The same event, as the range input would have had it. */
function retargeted(event: Focus, input: Element): Focus {
  return Object.assign(Object.create(event) as Focus, event, {
    target: input,
    currentTarget: input,
    stopPropagation: () => event.stopPropagation(),
  });
}

/** Wraps `onFocus` or `onBlur` for both inputs, and skips a move between the two. `id` is the range input's. */
export function forBoth(id: string, handler: FocusEventHandler<HTMLInputElement> | undefined) {
  return (event: Focus) => {
    const { target, relatedTarget: other } = event;
    if (!handler || other?.id === id || isBoxFor(id, other)) return;
    const input = [...target.parentNode!.children].find((sibling) => sibling.id === id)!;
    handler(target === input ? event : retargeted(event, input));
  };
}
