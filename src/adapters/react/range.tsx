import {
  type ComponentPropsWithoutRef,
  forwardRef,
  useId,
  useImperativeHandle,
  useRef,
  useState,
} from 'react';
import { useAnswer, useEnhancer } from './hooks.js';
import { Datalist, useMarkNodes } from './marks.js';
import { type SliderProps, splitOptions } from './props.js';

export interface RangeProps
  extends SliderProps, Omit<ComponentPropsWithoutRef<'input'>, 'type' | 'children' | 'value'> {
  /** With `unanswered`, `null` is no answer. */
  value?: ComponentPropsWithoutRef<'input'>['value'] | null;
  /** On every change that a person makes. */
  onValueChange?: (value: number) => void;
  /** Once, when the person has finished. */
  onValueCommit?: (value: number) => void;
}

/** A native range input with its label, output and datalist. The ref is the input. */
export const Range = forwardRef<HTMLInputElement, RangeProps>(function Range(props, ref) {
  const [options, rest] = splitOptions({ ...props, readonly: props.readonly ?? props.readOnly });
  const { label, marks, renderMark, output = true, onValueChange, onValueCommit, ...native } = rest;
  const ownId = useId();
  const id = native.id ?? ownId;
  const input = useRef<HTMLInputElement>(null);
  // What the server shows. It never changes, so React leaves the text to the enhancer.
  const [firstText] = useState(() =>
    options.unanswered ? '' : (native.value ?? native.defaultValue),
  );
  const nodes = useMarkNodes({ marks, renderMark });

  useImperativeHandle(ref, () => input.current!, []);
  useEnhancer(input, { ...options, renderMark: nodes.renderMark }, 1, ([value]) =>
    onValueCommit?.(value!),
  );
  const noteChange = useAnswer(input, native.value === null);

  return (
    <>
      {label !== undefined && <label htmlFor={id}>{label}</label>}{' '}
      {output && (
        <output htmlFor={id} data-detent-ours="">
          {firstText}
        </output>
      )}
      <input
        type="range"
        min={0}
        list={marks && `${ownId}marks`}
        data-range-vertical={options.vertical ? '' : undefined}
        {...native}
        // An empty text keeps the input controlled, and the browser takes it for the middle.
        value={native.value === null ? '' : native.value}
        id={id}
        ref={input}
        className={['range-slider', native.className].join(' ').trim()}
        onChange={(event) => {
          noteChange();
          native.onChange?.(event);
          onValueChange?.(event.target.valueAsNumber);
        }}
      />
      {marks && <Datalist id={`${ownId}marks`} marks={marks} />}
      {nodes.portals}
    </>
  );
});
