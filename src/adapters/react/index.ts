export type { MarkProp, ReactMarkContent, SliderProps } from './props.js';
export { Range, type RangeProps } from './range.js';
export { RangeGroup, type RangeGroupProps, type ThumbProps } from './range-group.js';
