import { amount, distance, type Rules } from '../../core/feature.js';
import type { Mark } from '../../shared/notes.js';

export interface MarkContent {
  above?: Node | string | null;
  below?: Node | string | null;
}

export interface ScaleOptions {
  /** Draw ticks at this interval. Without a number, they go at round values that fit the width. */
  ticks?: boolean | number | string;
  /** Draw labelled ticks at this interval. Without a number, they go at round values that fit. */
  labels?: boolean | number | string;
  /**
   * The distance from the thumb at which a tick's `--range-nearness` falls to 0, as a percentage of
   * the track. Two numbers set it ahead of the thumb and behind it.
   */
  reach?: number | readonly [ahead: number, behind: number];
  /** Returns custom content to show above and below a tick. */
  renderMark?: (mark: Mark & { index: number }) => MarkContent | null | undefined;
}

/** An interval of 0 means automatic. */
export interface ScaleSettings {
  ticks: number;
  labels: number;
  reach: number[];
  renderMark: NonNullable<ScaleOptions['renderMark']>;
}

export type RangeMarkEvent = CustomEvent<{ index: number; value: number; label: string }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'range-mark': RangeMarkEvent;
  }
}

function parseReach(text: string) {
  const reach = text.split(/\s+/).map(amount().parse);
  return reach.length < 3 && !reach.includes(undefined) ? (reach as number[]) : undefined;
}

export const rules: Rules<ScaleSettings> = {
  ticks: /* @__PURE__ */ distance(0),
  labels: /* @__PURE__ */ distance(0),
  reach: { parse: parseReach, fix: 'use one or two numbers of 0 or more' },
  renderMark: {
    parse: () => undefined,
    fromFunction: (given: ScaleSettings['renderMark']) => given,
    fix: 'this cannot be set in HTML; pass a renderMark function to enhance()',
  },
};
