import { distance, onOrOff, type Rules, type Track } from '../../core/feature.js';

export interface GroupOptions {
  /** In a group: the minimum distance between neighbouring thumbs. */
  gap?: number | string;
  /** In a group: the maximum distance between neighbouring thumbs. */
  maxGap?: number | string;
  /** In a group: a thumb pushes its neighbours instead of stopping at them. */
  push?: boolean;
  /** In a group: dragging the fill between the thumbs moves them all. */
  dragSpan?: boolean;
  /** In a group: a thumb can be dragged past its neighbour. */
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
