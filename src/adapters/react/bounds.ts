import { type Enhanced, sliderKey, warn } from '../../core/feature.js';
import { type Host, inputsIn, useBeforePaint } from './hooks.js';

/** Warns if the value is outside this input's bounds, and returns whether it is. */
function warnIfOutside(input: Enhanced, value: number | string | undefined): boolean {
  const model = input[sliderKey]?.model;
  if (!model || value === undefined || value === '') return false;
  const held = isNaN(Number(value)) ? model.parse(String(value)) : Number(value);
  const shown = input.valueAsNumber;
  const name = held > shown ? 'max' : 'min';
  const bound = model.bounds[name];
  const isOutside = name === 'max' ? held > bound : held < bound;
  if (!isOutside) return false;
  const spell = (number: number) => model.spelling?.write(number, 'hidden') || number;
  const fix = `the slider shows and submits ${name}="${spell(bound)}" instead; keep your state within its range`;
  warn(input, 'value', fix, spell(held));
  return true;
}

/** The browser clamps an out-of-range `value` without an event, so the app would not notice. */
export function useBoundsWarning(host: Host, value: unknown) {
  useBeforePaint(() => {
    if (value === undefined || value === null) return;
    const values = [value as number | string].flat();
    inputsIn(host.current!).some((input, index) => warnIfOutside(input, values[index]));
  });
}
