import { borrowAttribute, type Slider, writeNatively } from '../core/feature.js';

/** The browser takes only a number as the step, so a length of time such as `15min` is rewritten. */
export function lendStep({ input, settings, undo, asked, value }: Slider) {
  const step = settings.format?.measure?.(input.step);
  if (!step) return;
  const found = Number(input.value);
  borrowAttribute(undo, input, 'step', String(step));
  // Until now the browser has taken the step for 1, and rounded the value to that.
  const meant = asked ?? value ?? parseFloat(input.defaultValue);
  if (Math.abs(meant - found) <= 0.5) writeNatively(input, meant);
}
