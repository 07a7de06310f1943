// A range input accepts only numbers, so ISO 8601 attributes are rewritten as milliseconds.
import {
  borrowAttribute,
  type Draft,
  keep,
  parseNumber,
  type State,
  warn,
  writeNatively,
} from '../../core/feature.js';
import { day, minute } from '../../math/calendar.js';
import { optionsOf } from '../../shared/datalist.js';
import { arrivalOf } from '../../shared/early.js';
import { lendStep } from '../../shared/step.js';
import { defaultStep, type Kind, onTrack, saysNow, withDefaultBounds } from './kinds.js';

const year10000 = 253_402_300_800_000;

function read({ parse }: Draft, element: Element, name: string, text = element.getAttribute(name)) {
  const value = parse(text ?? '');
  if (Math.abs(value) < year10000) return value;
  if (text)
    warn(element, name, 'use ISO 8601, such as 2025-03-29, 09:30 or 2025-03-29T09:30', text);
  return undefined;
}

/** A bound as the author gave it, and the number that we replaced it with. */
interface Bound {
  given?: number;
  isNow?: boolean;
  written?: number;
}

/**
 * Returns the author's original bound. We may have added a day to `max`, and a new `min` must be
 * compared with the original.
 */
function givenBound(draft: Draft, state: State, kind: Kind, name: 'min' | 'max'): Bound {
  const bound = keep<Bound>(state, `last ${name}`, () => ({}));
  const found = read(draft, state.input, name);
  const isNow = saysNow(state.input[name]);
  const isOurs = kind === 'time' && found === bound.written && !isNow;
  return isOurs ? bound : Object.assign(bound, { given: found, isNow });
}

function readTimeBounds(draft: Draft, state: State, kind: Kind) {
  const low = givenBound(draft, state, kind, 'min');
  const high = givenBound(draft, state, kind, 'max');
  let bounds = withDefaultBounds(kind, low.given, high.given);
  // With `min="now" max="17:00"` at 18:30, today's times are over: do not run on to tomorrow.
  const isOver = kind === 'time' && high.given! < low.given! && bounds.max - bounds.min > day / 2;
  if (isOver && (low.isNow || high.isNow)) {
    const fix =
      'the track is empty, because min is later than max and an overnight range would exceed 12 hours';
    warn(state.input, low.isNow ? 'min' : 'max', fix, 'now');
    bounds = withDefaultBounds(kind, low.given, low.given);
  }
  low.written = bounds.min;
  high.written = bounds.max;
  return bounds;
}

export function rewriteMarkup(draft: Draft, state: State, kind: Kind) {
  const { input, undo, undoAtEnd } = state;
  const rewrite = (element: Element, name: string, value?: number) => {
    const differs = value !== undefined && parseNumber(element.getAttribute(name)) !== value;
    if (differs) borrowAttribute(undoAtEnd, element, name, String(value));
    return differs;
  };

  const arrival = arrivalOf(draft, state);
  const bounds = readTimeBounds(draft, state, kind);
  const { min, max } = bounds;
  const { parse } = draft;
  draft.parse = (text) => onTrack(parse(text), bounds);
  const hasNewMin = rewrite(input, 'min', min);
  const hasNewMax = rewrite(input, 'max', max);

  lendStep(draft, state);
  const unit = defaultStep(kind);
  const step = parseNumber(input.step);
  const isWhole = step > 0 && (unit === minute || step % day === 0);
  if (!isWhole && input.step)
    warn(input, 'step', `use a duration such as ${unit === day ? '7d' : '15min'}, or milliseconds`);
  if (!isWhole) borrowAttribute(undo, input, 'step', String(unit));

  // So far the browser has clamped the value to the wrong bounds, so read the attribute again.
  const given = read(draft, input, 'value');
  // As in HTML, the attribute does not override a changed value. React rewrites it on every move.
  if (rewrite(input, 'value', given) && state.followsMarkup) writeNatively(input, given!);
  else if (hasNewMin || hasNewMax)
    writeNatively(input, state.asked ?? (state.isNew ? (given ?? (min + max) / 2) : state.value));

  if (arrival?.wasMoved) writeNatively(input, min + arrival.place * (max - min));

  for (const option of optionsOf(draft)) {
    rewrite(option, 'value', read(draft, option, 'value', option.value));
  }
}
