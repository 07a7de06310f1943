export { defineFormat, enhance, type FormatContext, observe, use } from './core/enhance.js';
export type {
  Feature,
  Handle,
  Mark,
  MarkContent,
  Options,
  RangeDragEvent,
  RangeMarkEvent,
} from './core/types.js';
