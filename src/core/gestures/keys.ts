import { afterPage } from '../dom/after-page.js';
import { axisOf } from '../slider/axis.js';
import { isManaged } from '../slider/managed.js';
import { isLive } from '../slider/registry.js';
import type { Slider } from '../slider/types.js';
import { isFixed, jump, nextValue, roundToward } from '../slider/value.js';

const headings: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  PageUp: 1,
  End: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageDown: -1,
  Home: -1,
};

/**
 * Returns 1 to increase the value or -1 to decrease it, so that the thumb moves the way the arrow
 * points.
 */
function headingOf({ input }: Slider, key: string): number {
  const { reversed, upright } = axisOf(input);
  const isMirrored = upright
    ? !reversed && /^Arrow[UD]/.test(key)
    : reversed && /Left|Right/.test(key);
  return headings[key]! * (isMirrored ? -1 : 1);
}

/**
 * In WebKit the Right key increases the value even on a right-to-left track, which moves the thumb
 * left.
 */
const movesWrongWay = (slider: Slider, key: string) =>
  /Left|Right/.test(key) &&
  globalThis.CSS?.supports('-webkit-nbsp-mode', 'space') &&
  headingOf(slider, key) !== headings[key];

export function onKey(slider: Slider, event: KeyboardEvent) {
  const { key } = event;
  const { bigStep } = slider.model.settings;
  if (!headings[key] || event.altKey || event.ctrlKey || event.metaKey) return;
  const isBig = key.startsWith('Page') || Boolean(event.shiftKey && bigStep);
  if (!isManaged(slider) && !(isBig && bigStep) && !movesWrongWay(slider, key)) return;

  afterPage(event, () => {
    if (event.defaultPrevented || !isLive(slider)) return;
    event.preventDefault();
    if (isFixed(slider)) return;
    const heading = headingOf(slider, key);
    let wanted = nextValue(slider, heading, isBig);
    if (/Home|End/.test(key)) wanted = heading * Infinity;
    else if (isBig && bigStep)
      wanted = roundToward(slider, slider.value + heading * bigStep, heading);
    jump(slider, wanted, slider.model.glides);
  });
}
