// A range input can submit only a number. With `valueAs="text"`, a hidden input takes over its name.
import { type ForwardedRef, useImperativeHandle, useRef, useState } from 'react';
import { type Enhanced, type Feature, sliderKey } from '../../core/feature.js';
import { inputsIn, useBeforePaint, useMaySubmit } from './hooks.js';
import type { ValueProps } from './numbers.js';
import { servedText, textOf } from './text.js';

/** The props of one range input. */
export interface EntryProps extends ValueProps {
  name?: string;
  form?: string;
  disabled?: boolean;
}

const writers = new WeakMap<Element, () => void>();

/** Keeps each hidden input true, whoever moves its slider. */
export const textEntries: Feature = {
  attach({ thumbs, painters }) {
    for (const { input } of thumbs) painters.push(() => writers.get(input)?.());
  },
};

function write(entry: HTMLInputElement, input: Enhanced, props: EntryProps) {
  const text = input[sliderKey]?.blank ? '' : textOf(props, input.valueAsNumber);
  entry.value = text;
  entry.disabled = input.disabled || !text;
}

function servedProps(props: EntryProps) {
  const text = servedText(props);
  return { defaultValue: text, disabled: props.disabled || !text };
}

/** Gives the hidden inputs, and the ref that the slider takes in place of the app's. */
export function useTextEntries<Host extends Element>(
  appRef: ForwardedRef<Host>,
  thumbs: EntryProps[],
) {
  const ref = useRef<Host>(null);
  const [elements] = useState<(HTMLInputElement | null)[]>([]);
  // From then on React must not write them, or each render would bring the default back.
  const isEnhanced = useMaySubmit(thumbs.length > 0);

  useImperativeHandle(appRef, () => ref.current!, []);
  useBeforePaint(() => {
    if (!thumbs.length) return;
    inputsIn(ref.current!).forEach((input, index) => {
      const entry = elements[index];
      if (!entry) return;
      writers.set(input, () => write(entry, input, thumbs[index]!));
      writers.get(input)!();
    });
  });

  const entries = thumbs.map(
    (thumb, index) =>
      thumb.name && (
        <input
          key={index}
          ref={(element) => void (elements[index] = element)}
          type="hidden"
          name={thumb.name}
          form={thumb.form}
          {...(!isEnhanced && servedProps(thumb))}
        />
      ),
  );
  return { ref, entries };
}
