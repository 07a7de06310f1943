// A range input can only submit a number. With `valueAs="text"`, a hidden input with its `name`
// submits the text instead.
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

/** Keeps each hidden input in sync, however its slider is moved. */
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

/** Returns the hidden inputs, and a ref to pass to the slider instead of the app's. */
export function useTextEntries<Host extends Element>(
  appRef: ForwardedRef<Host>,
  thumbs: EntryProps[],
) {
  const ref = useRef<Host>(null);
  const [elements] = useState<(HTMLInputElement | null)[]>([]);
  // Once this is true, React must stop setting their values, or each render would reset them.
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
          ref={(element) => {
            elements[index] = element;
          }}
          type="hidden"
          name={thumb.name}
          form={thumb.form}
          {...(!isEnhanced && servedProps(thumb))}
        />
      ),
  );
  return { ref, entries };
}
