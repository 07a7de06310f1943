// The React components with only the core features. An app adds others with `use`.
export type { LinkedInputProps } from './linked-input.js';
export type { MarkProp, ReactMarkContent, SliderProps } from './props.js';
export { Range, type RangeProps } from './range.js';
export { RangeGroup, type RangeGroupProps, type ThumbProps } from './range-group.js';
