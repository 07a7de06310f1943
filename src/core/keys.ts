import { axisOf } from './axis.js';
import type { Slider } from './types.js';
import { isFixed, jump, stepToward, valueNear } from './value.js';

function headingOf({ input }: Slider, key: string): number {
  const heading = /^(Arrow|Page)(Up|Right)$|^End$/.test(key)
    ? 1
    : /^(Arrow|Page)|^Home$/.test(key)
      ? -1
      : 0;
  if (!/Left|Right/.test(key)) return heading;
  const { reversed, upright } = axisOf(input);
  return reversed && !upright ? -heading : heading;
}

export function onKey(slider: Slider, event: KeyboardEvent) {
  const { key } = event;
  const { settings, value, curve, bounds, stops, managed } = slider;
  const heading = headingOf(slider, key);
  const isBig = key.startsWith('Page') || (event.shiftKey && settings.bigStep);
  const isShortcut = event.altKey || event.ctrlKey || event.metaKey;
  if (!heading || isShortcut || event.defaultPrevented) return;
  if (!managed && !(isBig && settings.bigStep)) return;
  event.preventDefault();
  if (isFixed(slider)) return;

  const along = (share: number) =>
    valueNear(slider, curve.toPosition(value) + heading * share, settings.curve ? share / 4 : 1e-9);
  let wanted = value;
  if (/Home|End/.test(key)) wanted = heading * Infinity;
  else if (isBig) wanted = settings.bigStep ? value + heading * settings.bigStep : along(0.1);
  else if (!stops && (settings.curve || !bounds.step)) wanted = along(0.01);
  jump(slider, stepToward(slider, wanted, heading), settings.snap !== undefined);
}
