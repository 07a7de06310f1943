// Invalid typed text does not block a form with `noValidate`, so we report it to the app.
import { useEffect, useRef } from 'react';
import { afterPage, builtIn } from '../../core/feature.js';
import { type Host, inputsIn, isBoxFor, useBeforePaint } from './hooks.js';
import type { LinkedInputProps } from './linked-input.js';

type Listener = LinkedInputProps['onValidityChange'];

const boxesOf = (host: Element) =>
  inputsIn(host).flatMap(({ id, parentNode }) =>
    [...parentNode!.children].filter((sibling) => isBoxFor(id, sibling)),
  );

/**
 * Calls `check` after anything that may change a text input's validity. Returns a cleanup function.
 */
function watch(host: Element, check: () => void) {
  const boxes = boxesOf(host);
  const root = builtIn(host.getRootNode());
  const types = ['input', 'change', 'keydown', 'focusout', 'reset'];
  function onEvent(event: Event) {
    const isOurs = boxes.some((box) => event.target === box || event.target === box.form);
    if (isOurs) afterPage(event, check);
  }
  for (const type of types) root.addEventListener(type, onEvent, true);
  // A script can move the slider without an event, but each move updates a text input's attribute.
  const observer = new MutationObserver(check);
  for (const box of boxes) observer.observe(box, { attributes: true });
  return () => {
    for (const type of types) root.removeEventListener(type, onEvent, true);
    observer.disconnect();
  };
}

/** Calls the listener whenever the message of the first invalid text input changes. */
export function useValidity(host: Host, listener: Listener, thumbCount: number) {
  const reported = useRef('');
  // Kept after the prop is removed, to tell the app that the invalid input is gone.
  const lastListener = useRef(listener);

  function report(message: string) {
    if (message === reported.current) return;
    reported.current = message;
    lastListener.current?.(!message, message);
  }

  function check() {
    const boxes = host.current ? boxesOf(host.current) : [];
    report(boxes.find((box) => box.validationMessage)?.validationMessage ?? '');
  }

  useBeforePaint(() => {
    if (!listener) return;
    lastListener.current = listener;
    check();
  });
  const hasListener = Boolean(listener);
  useBeforePaint(() => {
    if (hasListener) return watch(host.current!, check);
  }, [hasListener, thumbCount]);
  useEffect(() => {
    if (hasListener) return () => report('');
  }, [hasListener]);
}
