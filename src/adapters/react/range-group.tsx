import {
  type ComponentPropsWithoutRef,
  type ComponentPropsWithRef,
  forwardRef,
  Fragment,
  type ReactNode,
  useId,
  useImperativeHandle,
  useRef,
  useState,
} from 'react';
import { useAnswer, useEnhancer, valuesIn } from './hooks.js';
import { Datalist, useMarkNodes } from './marks.js';
import { type SliderProps, splitOptions } from './props.js';

/** The props of one input, such as its `name`, its `ref` or a tighter `max`. */
export interface ThumbProps extends Omit<
  ComponentPropsWithRef<'input'>,
  'type' | 'children' | 'value' | 'defaultValue'
> {
  label: ReactNode;
}

export interface RangeGroupProps
  extends SliderProps, Omit<ComponentPropsWithoutRef<'fieldset'>, 'defaultValue'> {
  thumbs: readonly ThumbProps[];
  min?: number | string;
  max?: number | string;
  step?: number | string;
  /** With `unanswered`, `null` is no answer. */
  value?: readonly number[] | null;
  defaultValue?: readonly number[];
  onValueChange?: (values: number[]) => void;
  onValueCommit?: (values: number[]) => void;
}

/** Two or more native range inputs on one track. `label` is the legend; the ref is the fieldset. */
export const RangeGroup = forwardRef<HTMLFieldSetElement, RangeGroupProps>(
  function RangeGroup(props, ref) {
    const [options, rest] = splitOptions(props);
    const { label, marks, renderMark, output = true, thumbs, children, ...remaining } = rest;
    const {
      min = 0,
      max,
      step,
      value,
      defaultValue,
      onValueChange,
      onValueCommit,
      ...native
    } = remaining;
    const ownId = useId();
    const ids = thumbs.map(({ id }, index) => id ?? `${ownId}${index}`);
    const fieldset = useRef<HTMLFieldSetElement>(null);
    const [firstText] = useState(() => (value ?? defaultValue)?.join('–'));
    const nodes = useMarkNodes({ marks, renderMark });

    useImperativeHandle(ref, () => fieldset.current!, []);
    useEnhancer(fieldset, { ...options, renderMark: nodes.renderMark }, thumbs.length, (values) =>
      onValueCommit?.(values),
    );
    const noteChange = useAnswer(fieldset, value === null);

    return (
      <fieldset
        data-range-group=""
        data-range-vertical={options.vertical ? '' : undefined}
        {...native}
        ref={fieldset}
        className={['range-slider', native.className].join(' ').trim()}
      >
        {label !== undefined && <legend>{label}</legend>}
        {output && (
          <output htmlFor={ids.join(' ')} data-detent-ours="">
            {firstText}
          </output>
        )}
        {thumbs.map(({ label: thumbLabel, ...thumb }, index) => (
          <Fragment key={index}>
            <label htmlFor={ids[index]}>{thumbLabel}</label>
            <input
              type="range"
              {...{ min, max, step }}
              list={marks && `${ownId}marks`}
              {...thumb}
              id={ids[index]}
              value={value === null ? '' : value?.[index]}
              defaultValue={defaultValue?.[index]}
              onChange={(event) => {
                noteChange();
                thumb.onChange?.(event);
                onValueChange?.(valuesIn(fieldset.current!));
              }}
            />
          </Fragment>
        ))}
        {marks && <Datalist id={`${ownId}marks`} marks={marks} />}
        {nodes.portals}
        {children}
      </fieldset>
    );
  },
);
