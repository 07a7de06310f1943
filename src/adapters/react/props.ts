import type { ReactNode } from 'react';
import { attributeOf, coreOptionNames } from '../../core/slider/option-names.js';
import { optionText } from '../../core/slider/options.js';
import { featureOptionNames } from '../../features/catalog.js';
import type { Mark, Options } from '../../index.js';

export type MarkProp =
  number | string | { value: number | string; label?: string; side?: 'above'; content?: ReactNode };

export interface ReactMarkContent {
  above?: ReactNode;
  below?: ReactNode;
}

export type PlainOptions = Omit<Options, 'renderMark'>;

export interface SliderProps extends PlainOptions {
  /** The visible label. In a `RangeGroup`, it is the `<legend>`. */
  label?: ReactNode;
  /**
   * Ticks, as values or objects. `label` is shown and read by screen readers. `content`, if given,
   * is shown instead.
   */
  marks?: readonly MarkProp[];
  /** Returns custom content to show above and below a tick. */
  renderMark?: (mark: Mark & { index: number }) => ReactMarkContent | null | undefined;
  /** Set to `false` to omit the `<output>` that shows the value. */
  output?: boolean;
  /** Use the `.detent-field` layout: the label and the value on one line, and the track below. */
  field?: boolean;
  /** Captions under the two ends of the track. */
  ends?: readonly [low: ReactNode, high: ReactNode];
  /** Help text under the track. Screen readers read it as the input's description. */
  hint?: ReactNode;
  /** An error message under the track. It also sets `aria-invalid` on the slider. */
  error?: ReactNode;
}

const names = [...coreOptionNames, ...featureOptionNames].filter(
  (name) => name !== 'renderMark',
) as (keyof PlainOptions)[];

/** Whether an option is turned on. An empty string and 0 count as on. */
export const isOn = (option: unknown) =>
  option !== undefined && option !== null && option !== false;

/** Separates Detent's options from the other props. Missing options are included as `undefined`. */
export function splitOptions<Props extends PlainOptions>(props: Props) {
  const options = Object.fromEntries(names.map((name) => [name, props[name]])) as PlainOptions;
  const others = Object.entries(props).filter(([name]) => !(name in options));
  return [options, Object.fromEntries(others) as Omit<Props, keyof PlainOptions>] as const;
}

/**
 * Renders options as attributes, so that server HTML, the stylesheet and the script all see them.
 */
export function attributesOf(options: PlainOptions): Record<string, string> {
  const given = Object.entries<unknown>(options).filter(
    ([, value]) => isOn(value) && typeof value !== 'function',
  );
  return Object.fromEntries(
    given.map(([name, value]) => [
      attributeOf(name),
      value === true ? '' : optionText(name, value!),
    ]),
  );
}

/** Internal props that `detent/react` passes to the core components. */
export interface InnerProps {
  children?: ReactNode;
  /** Passed only if `detent/react` could not handle it, so that the core component warns. */
  valueAs?: string;
}

export const handlesMoves = (props?: { onChange?: unknown; onInput?: unknown }) =>
  Boolean(props?.onChange ?? props?.onInput);

export const classNames = (...all: (string | false | undefined)[]) => all.filter(Boolean).join(' ');

/** Whether these work in a range input without the script. ISO dates and choice names do not. */
export const areNumbers = (...values: unknown[]) =>
  values.flat().every((value) => value === 'any' || !isNaN(Number(value ?? 0)));

/**
 * Returns the output's text for server rendering: the plain number, unless that would mislead, as
 * for a date or a choice. Then it is a non-breaking space, which keeps the line's height.
 */
export function serverText({ unanswered, choices, format }: PlainOptions, value: unknown): string {
  const isTime = typeof format === 'string' && /date|time|month|duration|clock/i.test(format);
  const isPlainNumber = !isOn(unanswered) && !choices && !isTime;
  const text = isPlainNumber ? [value].flat().join('–') : '';
  return text || '\u00a0';
}
