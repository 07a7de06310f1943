import {
  type RefObject,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { findAll, rangeInputs } from '../../core/feature.js';
import { enhance, type Handle, type Options } from '../../index.js';

export type Host = RefObject<HTMLInputElement | HTMLFieldSetElement | null>;

// React 18 warns of a layout effect on the server.
export const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

export function useLatest<Value>(value: Value) {
  const latest = useRef(value);
  useBeforePaint(() => {
    latest.current = value;
  });
  return latest;
}

export const inputsIn = (element: Element) => findAll<HTMLInputElement>(element, rangeInputs);

/** Whether this is the text input that the `input` prop renders for the range input with that id. */
export const isBoxFor = (id: string, element: Element | null): element is HTMLInputElement =>
  element?.getAttribute('data-range-for') === id && element.matches('input.detent-value');

export const valuesIn = (element: Element) => inputsIn(element).map((input) => input.valueAsNumber);

/**
 * Enhances the input, or those in the group. Only functions are passed on, since the other options
 * are attributes. `signature` changes with those, so that they take effect within the commit.
 */
export function useEnhancer(host: Host, { format, renderMark }: Options, signature: string) {
  const handle = useRef<Handle>(undefined);
  const formatFunction = typeof format === 'function' ? format : undefined;

  useBeforePaint(() => {
    for (const input of inputsIn(host.current!)) {
      handle.current = enhance(input, { format: formatFunction, renderMark });
    }
  }, [signature, formatFunction, renderMark]);

  // React also ends layout effects when it only hides a component. It ends these when it removes one.
  useInsertionEffect(() => () => handle.current?.destroy(), []);
}

/**
 * React writes a controlled value before it updates the datalist, so the enhancer reads it against the
 * old words. This writes it again once the new ones are there.
 */
export function useValueForWords(host: Host, value: unknown, words: string | undefined) {
  useBeforePaint(() => {
    if (words === undefined || value === undefined || value === null) return;
    const values = [value as number | string].flat();
    inputsIn(host.current!).forEach((input, index) => (input.value = String(values[index])));
  }, [words]);
}

/**
 * False while an input would submit something untrue: it needs the script, and the script has not
 * had it yet, as in the server's HTML or in a panel that has been hidden from the start.
 */
export function useMaySubmit(needsScript: boolean): boolean {
  const [isEnhanced, setEnhanced] = useState(false);
  useBeforePaint(() => {
    if (needsScript) setEnhanced(true);
  }, [needsScript]);
  return isEnhanced || !needsScript;
}
