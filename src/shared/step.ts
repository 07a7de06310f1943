import { borrowAttribute, type Draft, type State, writeNatively } from '../core/feature.js';

/** The browser takes only a number as the step, so a length of time such as `15min` is rewritten. */
export function lendStep({ settings }: Draft, { input, undo, asked, value, isNew }: State) {
  const step = settings.format?.measure?.(input.step);
  if (!step) return;
  const found = Number(input.value);
  borrowAttribute(undo, input, 'step', String(step));
  // Until now the browser has taken the step for 1, and rounded the value to that.
  const meant = asked ?? (isNew ? parseFloat(input.defaultValue) : value);
  if (Math.abs(meant - found) <= 0.5) writeNatively(input, meant);
}
