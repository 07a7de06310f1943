import type { ReactNode } from 'react';
import type { Mark, Options } from '../../index.js';

export type MarkProp =
  number | { value: number | string; label?: string; side?: 'above'; content?: ReactNode };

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
}

/** A record, so that the type checker notices an option that is missing here. */
const optionNames: Record<keyof PlainOptions, true> = {
  ticks: true,
  labels: true,
  snap: true,
  magnet: true,
  reach: true,
  format: true,
  template: true,
  origin: true,
  vertical: true,
  bigStep: true,
  readonly: true,
  gap: true,
  maxGap: true,
  push: true,
  dragSpan: true,
  curve: true,
  timeZone: true,
  now: true,
  tooltip: true,
  zones: true,
  unanswered: true,
};

/** Parts the enhancer's options from the other props. Absent ones are there as `undefined`. */
export function splitOptions<Props extends PlainOptions>(props: Props) {
  const names = Object.keys(optionNames) as (keyof PlainOptions)[];
  const options = Object.fromEntries(names.map((name) => [name, props[name]])) as PlainOptions;
  const others = Object.entries(props).filter(([name]) => !Object.hasOwn(optionNames, name));
  return [options, Object.fromEntries(others) as Omit<Props, keyof PlainOptions>] as const;
}
