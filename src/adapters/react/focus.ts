// To a form library, a range input and its text input are one control.
import type { FocusEvent, FocusEventHandler } from 'react';
import { isBoxFor } from './hooks.js';

type Blur = FocusEvent<HTMLInputElement>;

/** The same event, as the range input would have had it. */
function retargeted(event: Blur, input: Element): Blur {
  return Object.assign(Object.create(event) as Blur, event, {
    target: input,
    currentTarget: input,
    stopPropagation: () => event.stopPropagation(),
  });
}

/** A handler for both inputs, which calls `onBlur` once the focus is in neither. `id` is the range input's. */
export function onLeavingBoth(id: string, onBlur: FocusEventHandler<HTMLInputElement> | undefined) {
  return (event: Blur) => {
    const { target, relatedTarget: next } = event;
    if (!onBlur || next?.id === id || isBoxFor(id, next)) return;
    const input = [...target.parentNode!.children].find((sibling) => sibling.id === id)!;
    onBlur(target === input ? event : retargeted(event, input));
  };
}
