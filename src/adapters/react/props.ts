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
  label?: ReactNode;
  /** `label` is what screen readers hear. `content`, if given, is shown in its place. */
  marks?: readonly MarkProp[];
  renderMark?: (mark: Mark & { index: number }) => ReactMarkContent | null | undefined;
  /** `false` leaves the `<output>` out. */
  output?: boolean;
  /** Lays everything out as a `.detent-field`. */
  field?: boolean;
  /** Captions under the two ends of the track. */
  ends?: readonly [low: ReactNode, high: ReactNode];
  /** Text under the track, which screen readers hear as the input's description. */
  hint?: ReactNode;
  /** Like `hint`, and it marks the slider as invalid. */
  error?: ReactNode;
}

const names = [...coreOptionNames, ...featureOptionNames].filter(
  (name) => name !== 'renderMark',
) as (keyof PlainOptions)[];

/** Parts the enhancer's options from the other props. Absent ones are there as `undefined`. */
export function splitOptions<Props extends PlainOptions>(props: Props) {
  const options = Object.fromEntries(names.map((name) => [name, props[name]])) as PlainOptions;
  const others = Object.entries(props).filter(([name]) => !(name in options));
  return [options, Object.fromEntries(others) as Omit<Props, keyof PlainOptions>] as const;
}

/** As markup, the server's HTML, the stylesheet and the script all see the same slider. */
export function attributesOf(options: PlainOptions): Record<string, string> {
  const given = Object.entries<unknown>(options).filter(
    ([, value]) => (value ?? false) !== false && typeof value !== 'function',
  );
  return Object.fromEntries(
    given.map(([name, value]) => [
      attributeOf(name),
      value === true ? '' : optionText(name, value!),
    ]),
  );
}

/** Props that `detent/react` passes to the core's components, and that an app does not. */
export interface InnerProps {
  children?: ReactNode;
  /** Only where `detent/react` could not act on it. */
  valueAs?: string;
}

export const hearsMoves = (props?: { onChange?: unknown; onInput?: unknown }) =>
  Boolean(props?.onChange ?? props?.onInput);

export const classNames = (...all: (string | false | undefined)[]) => all.filter(Boolean).join(' ');

/** Whether the browser can hold these bounds and values with no script. It ignores ISO text and words. */
export const areNumbers = (...values: unknown[]) =>
  values.flat().every((value) => value === 'any' || !isNaN(Number(value ?? 0)));

/**
 * The output's text in the server's HTML: the plain number, where that is how a person would say the
 * value. Otherwise a space holds the line.
 */
export function serverText({ unanswered, choices, format }: PlainOptions, value: unknown): string {
  const isTime = typeof format === 'string' && /date|time|month|duration|clock/i.test(format);
  const isSayable = (unanswered ?? false) === false && !choices && !isTime;
  return (isSayable && [value].flat().join('–')) || '\u00a0';
}
