// The browser blocks a form whose typed text is invalid, but not one with `noValidate`. So we tell the app.
import { useEffect, useRef } from 'react';
import { afterPage, builtIn } from '../../core/feature.js';
import { type Host, inputsIn, isBoxFor, useBeforePaint } from './hooks.js';
import type { LinkedInputProps } from './linked-input.js';

type Listener = LinkedInputProps['onValidityChange'];

const boxesOf = (host: Element) =>
  inputsIn(host).flatMap(({ id, parentNode }) =>
    [...parentNode!.children].filter((sibling) => isBoxFor(id, sibling)),
  );

/** Calls `check` after whatever may change a text input's validity. Returns a function that stops it. */
function watch(host: Element, check: () => void) {
  const boxes = boxesOf(host);
  const root = builtIn(host.getRootNode());
  const types = ['input', 'change', 'keydown', 'focusout', 'reset'];
  function onEvent(event: Event) {
    const isOurs = boxes.some((box) => event.target === box || event.target === box.form);
    if (isOurs) afterPage(event, check);
  }
  for (const type of types) root.addEventListener(type, onEvent, true);
  // A script may move the slider with no event, but each new value is written to an attribute of the box.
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
  // It outlasts the prop, to tell the app that an invalid input has gone.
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
  useBeforePaint(() => listener && watch(host.current!, check), [!listener, thumbCount]);
  useEffect(() => listener && (() => report('')), [!listener]);
}
