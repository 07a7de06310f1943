import type { ForwardRefExoticComponent, ReactElement, RefAttributes } from 'react';
import type { RangeGroupComponent, RangeGroupProps } from './range-group.js';
import type { RangeProps } from './range.js';

/** The type may be inferred from a state's setter, which takes more than the text. */
type State<Text> = Text | null | undefined | ((before: never) => unknown);

/** `Value` lets a state such as `'S' | 'M' | 'L'` keep its type. `Given` and `Text` narrow it to text. */
interface TextValues<Value, Given, Text> {
  /** Values are words or ISO 8601 text: in props, in callbacks and in the form's data. */
  valueAs: 'text';
  /** With `unanswered`, `null` is no answer. */
  value?: (Value & Given) | null;
  defaultValue?: Given;
  /** On every change that a person makes. */
  onValueChange?: (value: Value & Text) => void;
  /** Once, when the person has finished. */
  onValueCommit?: (value: Value & Text) => void;
}

type ValueProp = keyof TextValues<never, never, never>;

export interface RangeTextProps<Value = string>
  extends Omit<RangeProps, ValueProp>, TextValues<Value, string, string> {}

export interface RangeGroupTextProps<Values = string[]>
  extends Omit<RangeGroupProps, ValueProp>, TextValues<Values, readonly string[], string[]> {}

export type RangeWithText = (<Value extends State<string> = string>(
  props: RangeTextProps<Value> & RefAttributes<HTMLInputElement>,
) => ReactElement) &
  ForwardRefExoticComponent<RangeProps & RefAttributes<HTMLInputElement>>;

export type RangeGroupWithText = (<Values extends State<readonly string[]> = string[]>(
  props: RangeGroupTextProps<Values> & RefAttributes<HTMLFieldSetElement>,
) => ReactElement) &
  RangeGroupComponent;
