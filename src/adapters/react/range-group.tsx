import {
  type ComponentPropsWithoutRef,
  type ComponentPropsWithRef,
  forwardRef,
  type ForwardRefExoticComponent,
  Fragment,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  useId,
  useImperativeHandle,
  useRef,
} from 'react';
import { forBoth } from './focus.js';
import { inputsIn, valuesIn } from './hooks.js';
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

/** The props of one input, such as its `name`, its `ref` or a tighter `max`. */
export interface ThumbProps extends Omit<
  ComponentPropsWithRef<'input'>,
  'type' | 'children' | 'value' | 'defaultValue'
> {
  /** The thumb's accessible name, such as "Minimum price". */
  label: ReactNode;
}

/** `Values` preserves a tuple type such as `[number, number]`. */
export interface RangeGroupProps<Values extends number[] = number[]>
  extends SliderProps, Omit<ComponentPropsWithoutRef<'fieldset'>, 'defaultValue'> {
  /** The props of each thumb's input, lowest thumb first. */
  thumbs: readonly ThumbProps[];
  /** Show a text input for each thumb instead of the output. Pass `true`, or props for them all. */
  input?: boolean | Omit<LinkedInputProps, 'id' | 'ref'>;
  /** With `field`: extra props for the `<fieldset>`. */
  fieldProps?: Omit<ComponentPropsWithoutRef<'fieldset'>, 'children'>;
  min?: number | string;
  max?: number | string;
  step?: number | string;
  /** One value for each thumb. With `unanswered`, `null` means no answer. */
  value?: Values | readonly (number | string)[] | null;
  defaultValue?: Values | readonly (number | string)[];
  /** Called on every change by the user, including during a drag. */
  onValueChange?: (values: Values) => void;
  /** Called once when the user finishes a change, such as on releasing a thumb. */
  onValueCommit?: (values: Values) => void;
}

type WithRef<Values extends number[]> = RangeGroupProps<Values> &
  RefAttributes<HTMLFieldSetElement>;

/** Has only one call signature, because the type errors of a second would hide the first's. */
export type RangeGroupComponent = (<Values extends number[] = number[]>(
  props: WithRef<Values>,
) => ReactElement) &
  Omit<ForwardRefExoticComponent<WithRef<number[]>>, never>;

/** Makes `fieldset.focus()` focus a thumb. Form libraries call it on an invalid field's ref. */
function withThumbFocus(fieldset: HTMLFieldSetElement) {
  fieldset.focus = (options) => {
    const thumb = inputsIn(fieldset).find((input) => !input.disabled);
    const target = thumb && !fieldset.hasAttribute('tabindex') ? thumb : fieldset;
    HTMLElement.prototype.focus.call(target, options);
  };
  return fieldset;
}

/**
 * A multi-thumb slider: one native input per thumb. `label` is the legend; the ref is the fieldset.
 */
export const RangeGroup = /* @__PURE__ */ forwardRef<HTMLFieldSetElement, RangeGroupProps>(
  function RangeGroup(props, ref) {
    const [options, rest] = splitOptions<RangeGroupProps & InnerProps>(props);
    const { label, marks, renderMark, output = true, field, ends, hint, error, ...others } = rest;
    const { min = 0, max, step, value, defaultValue, valueAs, input, ...remaining } = others;
    const { thumbs, children, fieldProps, onValueChange, onValueCommit, ...native } = remaining;
    const ofField = field ? fieldProps : undefined;
    const ownId = useId();
    const ids = thumbs.map(({ id }, index) => id ?? `${ownId}${index}`);
    const labelIdAt = (index: number) => (input ? `${ownId}label${index}` : undefined);
    // A fieldset does not pass its `form` on to the inputs in it.
    const form = native.form ?? ofField?.form;
    const texts = { id: ownId, ends, hint, error };
    const fieldset = useRef<HTMLFieldSetElement>(null);

    useImperativeHandle(ref, () => withThumbFocus(fieldset.current!), []);
    const slider = useSlider(fieldset, options, {
      ...{ value, defaultValue, valueAs, marks, renderMark },
      bounds: [min, max, step],
      thumbCount: thumbs.length,
      linked: input,
      handlesMoves: Boolean(onValueChange) || [native, ofField, ...thumbs].some(handlesMoves),
      onCommit: onValueCommit,
    });

    return (
      <fieldset
        data-range-group=""
        {...slider.attributes}
        {...ofField}
        {...native}
        ref={fieldset}
        className={classNames(
          'range-slider',
          field && 'detent-field',
          ofField?.className,
          native.className,
        )}
        style={{ ...ofField?.style, ...native.style }}
      >
        {label !== undefined && <legend>{label}</legend>}
        {input &&
          thumbs.map((thumb, index) => (
            <LinkedInput
              key={index}
              given={input}
              slider={{ form, ...thumb, ...tiesTo(texts, thumb), id: ids[index]! }}
              labelId={labelIdAt(index)}
              text={slider.textAt(index)}
            />
          ))}
        {output && !input && (
          <output htmlFor={ids.join(' ')} data-detent-ours="">
            {slider.firstText}
          </output>
        )}
        {thumbs.map(({ label: thumbLabel, ...thumb }, index) => (
          <Fragment key={index}>
            <label htmlFor={ids[index]} id={labelIdAt(index)}>
              {thumbLabel}
            </label>
            <input
              type="range"
              {...{ min, max, step }}
              form={form}
              list={marks && `${ownId}marks`}
              data-detent-default={slider.defaultAt(index)}
              {...thumb}
              {...tiesTo(texts, thumb)}
              name={slider.maySubmit ? thumb.name : undefined}
              id={ids[index]}
              value={slider.valueAt(index)}
              defaultValue={defaultValue?.[index]}
              onFocus={input ? forBoth(ids[index]!, thumb.onFocus) : thumb.onFocus}
              onBlur={input ? forBoth(ids[index]!, thumb.onBlur) : thumb.onBlur}
              onChange={(event) => {
                slider.noteChange(event.target);
                thumb.onChange?.(event);
                onValueChange?.(valuesIn(fieldset.current!));
              }}
            />
          </Fragment>
        ))}
        {marks && <Datalist id={`${ownId}marks`} marks={marks} />}
        <Notes {...texts} />
        {slider.extras}
        {children}
      </fieldset>
    );
  },
) as RangeGroupComponent;
