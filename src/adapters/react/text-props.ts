import type { ForwardRefExoticComponent, ReactElement, RefAttributes } from 'react';
import type { RangeGroupComponent, RangeGroupProps } from './range-group.js';
import type { RangeProps } from './range.js';

/** TypeScript may infer the type from a state setter, which also accepts null and functions. */
type State<Text> = Text | null | undefined | ((before: never) => unknown);

/** `Value` preserves a type such as `'S' | 'M' | 'L'`. `Given` and `Text` narrow it to strings. */
interface TextValues<Value, Given, Text> {
  /** Use choice names or ISO 8601 strings instead of numbers, in props, callbacks and form data. */
  valueAs: 'text';
  /** With `unanswered`, `null` means no answer. */
  value?: (Value & Given) | null;
  defaultValue?: Given;
  /** Called on every change by the user, including during a drag. */
  onValueChange?: (value: Value & Text) => void;
  /** Called once when the user finishes a change, such as on releasing the thumb. */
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

type GroupRef = RefAttributes<HTMLFieldSetElement>;

type WithNumbers<Values extends number[]> = RangeGroupProps<Values> & GroupRef;

interface NoText {
  valueAs?: undefined;
}

/** Rejects `valueAs="text"`, but accepts the props of a wrapper in which it is optional. */
type UnlessText<As> = ({ valueAs: As } | object) & (undefined extends As ? unknown : NoText);

/** Equivalent to `NoInfer`, which needs TypeScript 5.4. */
type NotInferred<Type> = [Type][Type extends unknown ? 0 : never];

/**
 * The numeric overload is both first and last. When no overload matches, TypeScript types inline
 * callbacks from the first, but reports the error for the last of the closest matches.
 */
export interface RangeGroupWithText extends Omit<RangeGroupComponent, never> {
  <Values extends number[] = number[], As extends 'text' | undefined = undefined>(
    props: WithNumbers<Values> & UnlessText<As>,
  ): ReactElement;
  <Values extends State<readonly string[]> = string[]>(
    props: RangeGroupTextProps<Values> & GroupRef,
  ): ReactElement;
  // `ComponentProps` uses this overload and ignores its defaults, so an app's type can add
  // `valueAs`.
  <Values extends number[] = number[], More = NoText>(
    props: WithNumbers<Values> & NotInferred<More>,
  ): ReactElement;
}
