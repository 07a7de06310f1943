// The browser takes only numbers in a range input, so ISO 8601 text is rewritten.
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
import { defaultStep, type Kind, onTrack, withDefaultBounds } from './kinds.js';

const year10000 = 253_402_300_800_000;

function read({ parse }: Draft, element: Element, name: string, text = element.getAttribute(name)) {
  const value = parse(text ?? '');
  if (Math.abs(value) < year10000) return value;
  if (text)
    warn(element, name, 'use ISO 8601, such as 2025-03-29, 09:30 or 2025-03-29T09:30', text);
  return undefined;
}

export function rewriteMarkup(draft: Draft, state: State, kind: Kind) {
  const { input, undo, undoAtEnd } = state;
  const rewrite = (element: Element, name: string, value?: number) => {
    const differs = value !== undefined && parseNumber(element.getAttribute(name)) !== value;
    if (differs) borrowAttribute(undoAtEnd, element, name, String(value));
    return differs;
  };

  const arrival = arrivalOf(draft, state);
  // We may have moved `max` on by a day, and a later `min` has to be compared with the author's.
  const last = keep<{ given?: number; max?: number }>(state, 'last max', () => ({}));
  const foundMax = read(draft, input, 'max');
  if (foundMax !== last.max || kind !== 'time') last.given = foundMax;
  const bounds = withDefaultBounds(kind, read(draft, input, 'min'), last.given);
  const { min, max } = bounds;
  last.max = max;
  const { parse } = draft;
  draft.parse = (text) => onTrack(parse(text), bounds);
  const isRebounded = [rewrite(input, 'min', min), rewrite(input, 'max', max)].includes(true);

  lendStep(draft, state);
  const unit = defaultStep(kind);
  const step = parseNumber(input.step);
  const isWhole = step > 0 && (unit === minute || step % day === 0);
  if (!isWhole && input.step)
    warn(input, 'step', `use a length such as ${unit === day ? '7d' : '15min'}, or milliseconds`);
  if (!isWhole) borrowAttribute(undo, input, 'step', String(unit));

  // Until now the browser has held the value between the wrong bounds.
  const given = read(draft, input, 'value');
  // As in HTML, the attribute leaves a changed value alone. React writes it again at every move.
  if (rewrite(input, 'value', given) && state.followsMarkup) writeNatively(input, given!);
  else if (isRebounded)
    writeNatively(input, state.asked ?? (state.isNew ? (given ?? (min + max) / 2) : state.value));

  if (arrival?.wasMoved) writeNatively(input, min + arrival.place * (max - min));

  for (const option of optionsOf(draft)) {
    rewrite(option, 'value', read(draft, option, 'value', option.value));
  }
}
