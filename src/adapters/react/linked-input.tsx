import { type AriaAttributes, type ComponentPropsWithRef, useState } from 'react';
import { forBoth } from './focus.js';
import { classNames } from './props.js';

/** Props for the linked text input. It takes no `value`, because it shows the slider's. */
export interface LinkedInputProps extends Omit<
  ComponentPropsWithRef<'input'>,
  'type' | 'children' | 'value' | 'defaultValue'
> {
  /** Keep out-of-range text and mark it as invalid, instead of clamping it. */
  'data-range-strict'?: boolean | string;
  /** Called when the typed text becomes valid or invalid, or when its error message changes. */
  onValidityChange?: (isValid: boolean, message: string) => void;
}

interface Props {
  given: true | LinkedInputProps;
  /** The props of the range input that it is linked to. */
  slider: AriaAttributes & Pick<LinkedInputProps, 'form' | 'onFocus' | 'onBlur'> & { id: string };
  labelId: string | undefined;
  text: string;
}

/** Uses the slider's accessible name, unless the text input's props give it its own. */
function nameOf(own: AriaAttributes, { slider, labelId }: Props): AriaAttributes {
  const named = [own, slider].find((one) => one['aria-label'] ?? one['aria-labelledby']);
  return named
    ? { 'aria-label': named['aria-label'], 'aria-labelledby': named['aria-labelledby'] }
    : { 'aria-labelledby': labelId };
}

/** A text input that replaces the `<output>`. */
export function LinkedInput(props: Props) {
  const { given, slider } = props;
  const own = { ...(given === true ? {} : given) };
  // Not a DOM prop: `useValidity` calls it, once for all the slider's text inputs.
  delete own.onValidityChange;
  // This never changes, so React does not overwrite the text that Detent writes.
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
