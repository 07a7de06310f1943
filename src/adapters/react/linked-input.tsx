import { type AriaAttributes, type ComponentPropsWithRef, useState } from 'react';
import { forBoth } from './focus.js';
import { classNames } from './props.js';

/** The enhancer writes its text, so it takes no value. */
export interface LinkedInputProps extends Omit<
  ComponentPropsWithRef<'input'>,
  'type' | 'children' | 'value' | 'defaultValue'
> {
  /** Text outside the bounds stays and is invalid, where it would otherwise be clamped. */
  'data-range-strict'?: boolean | string;
  /** When the typed text becomes usable or unusable, or the reason changes. `message` is that reason. */
  onValidityChange?: (isValid: boolean, message: string) => void;
}

interface Props {
  given: true | LinkedInputProps;
  /** The props of the range input that it is linked to. */
  slider: AriaAttributes & Pick<LinkedInputProps, 'form' | 'onFocus' | 'onBlur'> & { id: string };
  labelId: string | undefined;
  text: string;
}

/** It has the slider's name, unless its own props give it one. */
function nameOf(own: AriaAttributes, { slider, labelId }: Props): AriaAttributes {
  const named = [own, slider].find((one) => one['aria-label'] ?? one['aria-labelledby']);
  return named
    ? { 'aria-label': named['aria-label'], 'aria-labelledby': named['aria-labelledby'] }
    : { 'aria-labelledby': labelId };
}

/** A text input in the output's place. */
export function LinkedInput(props: Props) {
  const { given, slider } = props;
  const own = { ...(given === true ? {} : given) };
  // The slider calls it, once for all its text inputs.
  delete own.onValidityChange;
  // It never changes, so React leaves the text to the enhancer.
  const [firstText] = useState(props.text);
  return (
    <input
      autoComplete="off"
      form={slider.form}
      aria-describedby={slider['aria-describedby']}
      aria-invalid={slider['aria-invalid']}
      {...own}
      {...nameOf(own, props)}
      type="text"
      className={classNames('detent-value', own.className)}
      data-range-for={slider.id}
      defaultValue={firstText}
      onFocus={(event) => {
        own.onFocus?.(event);
        forBoth(slider.id, slider.onFocus)(event);
      }}
      onBlur={(event) => {
        own.onBlur?.(event);
        forBoth(slider.id, slider.onBlur)(event);
      }}
    />
  );
}
