import {
  type ComponentPropsWithoutRef,
  type ComponentPropsWithRef,
  forwardRef,
  useId,
  useImperativeHandle,
  useRef,
} from 'react';
import { forBoth } from './focus.js';
import { LinkedInput, type LinkedInputProps } from './linked-input.js';
import { Datalist } from './marks.js';
import { Notes, tiesTo } from './notes.js';
import {
  classNames,
  handlesMoves,
  type InnerProps,
  type SliderProps,
  splitOptions,
} from './props.js';
import { useSlider } from './use-slider.js';

export interface RangeProps
  extends SliderProps, Omit<ComponentPropsWithoutRef<'input'>, 'type' | 'children' | 'value'> {
  /** With `unanswered`, `null` means no answer. */
  value?: ComponentPropsWithoutRef<'input'>['value'] | null;
  /** Show a text input instead of the output. Pass `true`, or props for it. */
  input?: boolean | LinkedInputProps;
  /** Props for the `<div>` that `field` adds. */
  fieldProps?: Omit<ComponentPropsWithRef<'div'>, 'children'>;
  /** Called on every change by the user, including during a drag. */
  onValueChange?: (value: number) => void;
  /** Called once when the user finishes a change, such as on releasing the thumb. */
  onValueCommit?: (value: number) => void;
}

/** A native range input with its label, output and datalist. The ref is the input. */
export const Range = /* @__PURE__ */ forwardRef<HTMLInputElement, RangeProps>(
  function Range(props, ref) {
    const [options, rest] = splitOptions({ ...props, readonly: props.readonly ?? props.readOnly });
    const {
      label,
      marks,
      renderMark,
      output = true,
      field,
      ends,
      hint,
      error,
      ...remaining
    } = rest;
    const { input: linked, fieldProps, onValueChange, onValueCommit, ...others } = remaining;
    const { valueAs, children, ...native } = others as typeof others & InnerProps;
    const { value, defaultValue } = native;
    const ownId = useId();
    const id = native.id ?? ownId;
    const texts = { id: ownId, ends, hint, error };
    const labelId = linked && label !== undefined ? `${ownId}label` : undefined;
    const input = useRef<HTMLInputElement>(null);

    useImperativeHandle(ref, () => input.current!, []);
    const slider = useSlider(input, options, {
      ...{ value, defaultValue, valueAs, marks, renderMark },
      bounds: [native.min, native.max, native.step],
      thumbCount: 1,
      linked,
      handlesMoves: Boolean(onValueChange) || handlesMoves(native),
      onCommit: onValueCommit && (([number]) => onValueCommit(number!)),
    });

    const parts = (
      <>
        {label !== undefined && (
          <label htmlFor={id} id={labelId}>
            {label}
          </label>
        )}{' '}
        {linked && (
          <LinkedInput
            given={linked}
            slider={{ ...native, ...tiesTo(texts, native), id }}
            labelId={labelId}
            text={slider.textAt(0)}
          />
        )}
        {output && !linked && (
          <output htmlFor={id} data-detent-ours="">
            {slider.firstText}
          </output>
        )}
        <input
          type="range"
          min={0}
          list={marks && `${ownId}marks`}
          // This lets the stylesheet reserve space for the labels before the script runs.
          data-range={marks && ''}
          data-detent-default={slider.defaultAt(0)}
          {...slider.attributes}
          {...native}
          {...tiesTo(texts, native)}
          name={slider.maySubmit ? native.name : undefined}
          value={slider.valueAt(0)}
          id={id}
          ref={input}
          className={classNames('range-slider', native.className)}
          onFocus={linked ? forBoth(id, native.onFocus) : native.onFocus}
          onBlur={linked ? forBoth(id, native.onBlur) : native.onBlur}
          onChange={(event) => {
            slider.noteChange(event.target);
            native.onChange?.(event);
            onValueChange?.(event.target.valueAsNumber);
          }}
        />
        {marks && <Datalist id={`${ownId}marks`} marks={marks} />}
        <Notes {...texts} />
        {slider.extras}
        {children}
      </>
    );
    if (!field) return parts;
    return (
      <div {...fieldProps} className={classNames('detent-field', fieldProps?.className)}>
        {parts}
      </div>
    );
  },
);
