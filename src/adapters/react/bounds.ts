import { type Enhanced, sliderKey, warn } from '../../core/feature.js';
import { type Host, inputsIn, useBeforePaint } from './hooks.js';

/** Tells whether the value is out of this input's bounds, and if so warns. */
function warnIfOutside(input: Enhanced, value: number | string | undefined): boolean {
  const model = input[sliderKey]?.model;
  if (!model || value === undefined || value === '') return false;
  const held = isNaN(Number(value)) ? model.parse(String(value)) : Number(value);
  const shown = input.valueAsNumber;
  const name = held > shown ? 'max' : 'min';
  const bound = model.bounds[name];
  if (!(name === 'max' ? held > bound : held < bound)) return false;
  const spell = (number: number) => model.spelling?.write(number, 'hidden') || number;
  const fix = `keep your state within ${name}="${spell(bound)}", where the thumb and the form stop`;
  warn(input, 'value', fix, spell(held));
  return true;
}

/** No event tells the app that the browser holds another value than its state does. */
export function useBoundsWarning(host: Host, value: unknown) {
  useBeforePaint(() => {
    if (value === undefined || value === null) return;
    const values = [value as number | string].flat();
    inputsIn(host.current!).some((input, index) => warnIfOutside(input, values[index]));
  });
}
