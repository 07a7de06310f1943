import { borrowAttribute, type Draft, type State, writeNatively } from '../core/feature.js';

/**
 * The browser accepts only a number in `step`, so this rewrites a duration such as `15min` until
 * the next refresh.
 */
export function lendStep({ settings }: Draft, { input, undo, asked, value, isNew }: State) {
  const step = settings.format?.measure?.(input.step);
  if (!step) return;
  const found = Number(input.value);
  borrowAttribute(undo, input, 'step', String(step));
  // Until now the browser used a step of 1 and rounded the value, so restore the exact one.
  const meant = asked ?? (isNew ? parseFloat(input.defaultValue) : value);
  if (Math.abs(meant - found) <= 0.5) writeNatively(input, meant);
}
