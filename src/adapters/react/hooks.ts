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

// React 18 warns about `useLayoutEffect` on the server.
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
 * Enhances the input, or those in the group. Only function options are passed, because the rest are
 * rendered as attributes. `signature` changes with those, so that they apply before paint.
 */
export function useEnhancer(host: Host, { format, renderMark }: Options, signature: string) {
  const handle = useRef<Handle>(undefined);
  const formatFunction = typeof format === 'function' ? format : undefined;

  useBeforePaint(() => {
    for (const input of inputsIn(host.current!)) {
      handle.current = enhance(input, { format: formatFunction, renderMark });
    }
  }, [signature, formatFunction, renderMark]);

  // React also cleans up layout effects when it hides a component, but these only on unmount.
  useInsertionEffect(() => () => handle.current?.destroy(), []);
}

/**
 * React sets `value` before it updates the datalist, so the value is matched against the old
 * choices. This sets it again once the new ones are rendered.
 */
export function useValueForChoices(host: Host, value: unknown, words: string | undefined) {
  useBeforePaint(() => {
    if (words === undefined || value === undefined || value === null) return;
    const values = [value as number | string].flat();
    inputsIn(host.current!).forEach((input, index) => (input.value = String(values[index])));
  }, [words]);
}

/**
 * Returns false while submitting would send a wrong value, because the input needs the script and
 * is not enhanced yet: in server-rendered HTML, or in a panel that has been hidden from the start.
 */
export function useMaySubmit(needsScript: boolean): boolean {
  const [isEnhanced, setEnhanced] = useState(false);
  useBeforePaint(() => {
    if (needsScript) setEnhanced(true);
  }, [needsScript]);
  return isEnhanced || !needsScript;
}
