import type { ReactNode } from 'react';
import { coreOptionNames } from '../../core/slider/options.js';
import { featureOptionNames } from '../../features/catalog.js';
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

const names = [...coreOptionNames, ...featureOptionNames].filter(
  (name) => name !== 'renderMark',
) as (keyof PlainOptions)[];

/** Parts the enhancer's options from the other props. Absent ones are there as `undefined`. */
export function splitOptions<Props extends PlainOptions>(props: Props) {
  const options = Object.fromEntries(names.map((name) => [name, props[name]])) as PlainOptions;
  const others = Object.entries(props).filter(([name]) => !(name in options));
  return [options, Object.fromEntries(others) as Omit<Props, keyof PlainOptions>] as const;
}
