// Takes an input, brings it up to date with its markup, or lets it go.
import { isOff } from '../core/dom/ranges.js';
import { readModel, readSettings } from './read.js';
import { showScale } from './scale.js';
import { followScripts } from './script-writes.js';
import { isTaken, type Settings, type Slider, sliders } from './slider.js';
import { afterStep, settle } from './value.js';
import { warnOnce } from './warn.js';

/** Any other use of `data-range` is the page's own. */
const optedIn =
  '[data-range=""],[data-range=true i],[data-range=on],[data-range="1"],[data-range=data-range],[data-range=unstyled],[data-range-group]';

/** Markup other than options that only the full script can do justice to. */
const asksForMore = ({ input, companions }: Slider) =>
  input.matches('[data-range-group] *,[orient],[style*=vertical-lr]') ||
  input.list?.querySelector('[data-range-side=above]') ||
  companions.some((one) => !one.matches('output'));

/** Any change to the page brings us here, and most have nothing to do with this slider. */
const isUpToDate = ({ input, value, companions }: Slider) =>
  Number(input.value) === value &&
  input.matches('[data-range-ready]') &&
  companions.every((one) => one.matches('[data-detent-ours]'));

/** Throws if the input asks for what this script does not have. */
function update(slider: Slider, settings: Settings) {
  const { input, scale } = slider;
  const { min, max, step, defaultValue, list } = input;
  const locale = input.closest<HTMLElement>('[lang]')?.lang || undefined;
  // With no `min`, steps are counted from the `value` attribute.
  const start = min || Number(defaultValue) % (Number(step) || 1);
  const source = JSON.stringify([settings, locale, start, max, step, list?.innerHTML]);
  if (asksForMore(slider)) throw new Error();
  if (source !== slider.source || (scale && scale !== input.nextSibling)) {
    slider.model = readModel(input, settings, locale);
    slider.source = source;
    slider.scale = slider.model.marks[0] && showScale(slider);
  } else if (isUpToDate(slider)) return;
  settle(slider);
}

function onWrite(input: HTMLInputElement, isStep: boolean) {
  const slider = sliders.get(input);
  if (!slider) return;
  if (isStep) settle(slider, afterStep(slider));
  // The value may be meant for bounds that the script has only just set.
  refresh(input, slider.companions);
}

export function refresh(input: HTMLInputElement, companions: Element[]) {
  const known = sliders.get(input);
  const settings = readSettings(input);
  sliders.delete(input);
  if (isTaken(input)) return;
  if (!isOff(input) && (Object.keys(settings)[0] ?? input.closest(optedIn))) {
    // In a copy of the markup, the value text is one that we wrote.
    const spoken = input.matches('[data-range-ready]') && input.getAttribute('aria-valuetext');
    const slider = Object.assign(known ?? ({ input, spoken } as Slider), { companions });
    try {
      update(slider, settings);
      sliders.set(input, slider);
      if (!known) followScripts(input, (isStep) => onWrite(input, isStep));
      return;
    } catch {
      warnOnce(input, `this input (${Object.keys(settings).join()}) has a wrong option, or`);
    }
  }
  for (const name of known ? ['data-range-ready', 'data-detent-managed', 'aria-valuetext'] : [])
    input.removeAttribute(name);
  // No text is better than one that has stopped following.
  for (const one of known ? companions : [])
    if (one.matches('[data-detent-ours]')) one.textContent = '';
}
