// Wraps the core components to enable every feature, and to convert between text and numbers.
import { type ComponentProps, type ForwardRefExoticComponent, forwardRef } from 'react';
import { features } from '../../all.js';
import { use as enableFeatures } from '../../index.js';
import * as core from './core.js';
import { withNumbers } from './numbers.js';
import type { InnerProps } from './props.js';
import { textEntries, useTextEntries } from './text-entries.js';
import type {
  RangeGroupTextProps,
  RangeGroupWithText,
  RangeTextProps,
  RangeWithText,
} from './text-props.js';
import { textOf } from './text.js';

const CoreRange: ForwardRefExoticComponent<ComponentProps<typeof core.Range> & InnerProps> =
  core.Range;

/**
 * We cannot read choices from the app's own `<datalist>`. In that case `valueAs` is passed on to
 * the core component, which warns.
 */
const asksForText = (props: core.SliderProps & { valueAs?: unknown; list?: string }) =>
  props.valueAs === 'text' && !(props.choices && props.list && !props.marks);

function rangeAsNumbers(props: RangeTextProps): core.RangeProps {
  const { onValueChange, onValueCommit } = props;
  const spell = (value: number) => textOf(props, value);
  return {
    ...props,
    ...{ valueAs: undefined, name: undefined },
    onValueChange: onValueChange && ((value) => onValueChange(spell(value))),
    onValueCommit: onValueCommit && ((value) => onValueCommit(spell(value))),
  };
}

function groupAsNumbers(props: RangeGroupTextProps): core.RangeGroupProps {
  const { thumbs, onValueChange, onValueCommit } = props;
  const spell = (values: number[]) => values.map((value) => textOf(props, value));
  return {
    ...props,
    ...{ valueAs: undefined },
    thumbs: thumbs.map((thumb) => ({ ...thumb, name: undefined })),
    onValueChange: onValueChange && ((values) => onValueChange(spell(values))),
    onValueCommit: onValueCommit && ((values) => onValueCommit(spell(values))),
  };
}

/** Returns each thumb's props in the form that `Range` takes. */
function eachThumb({ thumbs, value, defaultValue, ...shared }: RangeGroupTextProps) {
  return thumbs.map((thumb, index) => ({
    ...shared,
    ...thumb,
    name: thumb.name,
    value: value && value[index],
    defaultValue: defaultValue?.[index],
  }));
}

/** A native range input with its label, output and datalist. The ref is the input. */
export const Range = /* @__PURE__ */ forwardRef<HTMLInputElement, core.RangeProps>(
  function Range(props, appRef) {
    enableFeatures(...features, textEntries);
    const text = asksForText(props) && (props as RangeTextProps);
    const { ref, entries } = useTextEntries(appRef, text ? [text] : []);
    return (
      <CoreRange {...withNumbers(text ? rangeAsNumbers(text) : props)} ref={ref}>
        {entries}
      </CoreRange>
    );
  },
) as RangeWithText;

/**
 * A multi-thumb slider: one native input per thumb. `label` is the legend; the ref is the fieldset.
 */
export const RangeGroup = /* @__PURE__ */ forwardRef<HTMLFieldSetElement, core.RangeGroupProps>(
  function RangeGroup(props, appRef) {
    enableFeatures(...features, textEntries);
    const text = asksForText(props) && (props as RangeGroupTextProps);
    const { ref, entries } = useTextEntries(appRef, text ? eachThumb(text) : []);
    return (
      <core.RangeGroup {...withNumbers(text ? groupAsNumbers(text) : props)} ref={ref}>
        {props.children}
        {entries}
      </core.RangeGroup>
    );
  },
) as RangeGroupWithText;
