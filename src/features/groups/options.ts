import { distance, onOrOff, type Rules, type Track } from '../../core/feature.js';

export interface GroupOptions {
  /** In a group: the least distance between neighbours. */
  gap?: number | string;
  /** In a group: the greatest distance between neighbours. */
  maxGap?: number | string;
  /** In a group: a thumb pushes its neighbours. */
  push?: boolean;
  /** In a group: dragging the fill moves every thumb. */
  dragSpan?: boolean;
  /** In a group: a dragged thumb passes its neighbour. */
  swap?: boolean;
}

export interface GroupSettings {
  gap: number;
  maxGap: number;
  push: true;
  dragSpan: true;
  swap: true;
}

export type GroupTrack = Track<GroupSettings>;

export const rules: Rules<GroupSettings> = {
  gap: distance(),
  maxGap: distance(),
  push: onOrOff,
  dragSpan: onOrOff,
  swap: onOrOff,
};
