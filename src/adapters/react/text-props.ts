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

type GroupRef = RefAttributes<HTMLFieldSetElement>;

type WithNumbers<Values extends number[]> = RangeGroupProps<Values> & GroupRef;

interface NoText {
  valueAs?: undefined;
}

/** Refuses `valueAs="text"`, but takes the props of a wrapper in which it is optional. */
type UnlessText<As> = ({ valueAs: As } | object) & (undefined extends As ? unknown : NoText);

/** As `NoInfer`, which needs TypeScript 5.4. */
type NotInferred<Type> = [Type][Type extends unknown ? 0 : never];

/**
 * Where no signature fits, TypeScript types an inline callback by the first, and of those with the
 * fewest faults it reports the last. So the usual one stands at both ends.
 */
export interface RangeGroupWithText extends Omit<RangeGroupComponent, never> {
  <Values extends number[] = number[], As extends 'text' | undefined = undefined>(
    props: WithNumbers<Values> & UnlessText<As>,
  ): ReactElement;
  <Values extends State<readonly string[]> = string[]>(
    props: RangeGroupTextProps<Values> & GroupRef,
  ): ReactElement;
  // `ComponentProps` reads this one and ignores the defaults, so an app's own type may add `valueAs`.
  <Values extends number[] = number[], More = NoText>(
    props: WithNumbers<Values> & NotInferred<More>,
  ): ReactElement;
}
