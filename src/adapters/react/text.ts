// Converts values to choice names or ISO 8601 using only props, so that it also works on a server.
import { kinds } from '../../features/time/kinds.js';
import { monthGrid } from '../../math/calendar.js';
import { stepGrid } from '../../math/grid.js';
import { isoText } from '../../math/iso.js';
import { choicesOf } from './marks.js';
import { type ValueProps, withNumbers } from './numbers.js';
import { isOn } from './props.js';

export function textOf(props: ValueProps, value: number): string {
  const { choices, marks, format } = props;
  if (choices) return choicesOf(marks)[value] ?? '';
  const kind = kinds.find((one) => one === format);
  return kind ? isoText(kind, value, Number(withNumbers(props).max)) : String(value);
}

/**
 * Returns an input's text before the script runs, or `undefined` if only the script can know it.
 */
export function servedText(props: ValueProps): string | undefined {
  if (props.value === null || isOn(props.unanswered)) return undefined;
  const given = withNumbers(props);
  const min = Number(given.min ?? 0);
  const max = Number(given.max ?? 100);
  const step = given.step === 'any' ? 0 : Number(given.step ?? 1);
  const start = given.value ?? given.defaultValue ?? '';
  const wanted = start === '' ? (min + max) / 2 : Number(start);
  if (isNaN(min + max + step + wanted)) return undefined;
  const grid =
    props.format === 'month' ? monthGrid(min, max) : stepGrid({ min, max, step, base: min });
  return textOf(props, grid(wanted));
}
