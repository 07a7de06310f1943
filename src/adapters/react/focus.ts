// Makes a range input and its text input act as one control for form libraries.
import type { FocusEvent, FocusEventHandler } from 'react';
import { isBoxFor } from './hooks.js';

type Focus = FocusEvent<HTMLInputElement>;

/** Returns a copy of the event whose target is the range input. */
function retargeted(event: Focus, input: Element): Focus {
  return Object.assign(Object.create(event) as Focus, event, {
    target: input,
    currentTarget: input,
    stopPropagation: () => event.stopPropagation(),
  });
}

/**
 * Wraps `onFocus` or `onBlur` to fire for either input, but not when focus moves between the two.
 * `id` is the range input's.
 */
export function forBoth(id: string, handler: FocusEventHandler<HTMLInputElement> | undefined) {
  return (event: Focus) => {
    const { target, relatedTarget: other } = event;
    if (!handler || other?.id === id || isBoxFor(id, other)) return;
    const input = [...target.parentNode!.children].find((sibling) => sibling.id === id)!;
    handler(target === input ? event : retargeted(event, input));
  };
}
