import { amount, distance, type Rules } from '../../core/feature.js';
import type { Mark } from '../../shared/notes.js';

export interface MarkContent {
  above?: Node | string | null;
  below?: Node | string | null;
}

export interface ScaleOptions {
  /** Ticks at this interval. With none: round values that suit the width. */
  ticks?: boolean | number | string;
  /** Labelled ticks at this interval. With none: round values that suit the width. */
  labels?: boolean | number | string;
  /** How far `--range-nearness` reaches ahead of the thumb and behind it, in percent of the track. */
  reach?: number | readonly [ahead: number, behind: number];
  /** Gives what to show above and below a mark. */
  renderMark?: (mark: Mark & { index: number }) => MarkContent | null | undefined;
}

/** An interval of 0 is automatic. */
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
    fix: 'give a function, from a script',
  },
};
