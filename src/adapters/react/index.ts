// The React components with every feature.
export type {
  LinkedInputProps,
  MarkProp,
  RangeGroupProps,
  RangeProps,
  ReactMarkContent,
  SliderProps,
  ThumbProps,
} from './core.js';
export { Range, RangeGroup } from './full.js';
export type { RangeGroupTextProps, RangeTextProps } from './text-props.js';
